/** Checks formulas in TeX, and converts them with MathJax. */
@NullMarked
package dev.markup.book.math;

import org.jspecify.annotations.NullMarked;
