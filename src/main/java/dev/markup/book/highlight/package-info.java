/** Finds the tokens of listings with Prism. */
@NullMarked
package dev.markup.book.highlight;

import org.jspecify.annotations.NullMarked;
