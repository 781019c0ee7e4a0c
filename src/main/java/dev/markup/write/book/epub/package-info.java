/** Writes a book as EPUB 3. */
@NullMarked
package dev.markup.write.book.epub;

import org.jspecify.annotations.NullMarked;
