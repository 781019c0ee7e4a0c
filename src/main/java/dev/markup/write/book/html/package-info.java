/** Writes a book as one web page. */
@NullMarked
package dev.markup.write.book.html;

import org.jspecify.annotations.NullMarked;
