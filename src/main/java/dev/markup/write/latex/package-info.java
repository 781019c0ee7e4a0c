/** Writes a book as LaTeX. */
@NullMarked
package dev.markup.write.latex;

import org.jspecify.annotations.NullMarked;
