/** Writes a book as RTF. */
@NullMarked
package dev.markup.write.book.rtf;

import org.jspecify.annotations.NullMarked;
