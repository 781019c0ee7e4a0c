/** Writes a book as LaTeX. */
@NullMarked
package dev.markup.write.book.latex;

import org.jspecify.annotations.NullMarked;
