/** Writes a book as PDF, through Apache FOP. */
@NullMarked
package dev.markup.write.book.pdf;

import org.jspecify.annotations.NullMarked;
