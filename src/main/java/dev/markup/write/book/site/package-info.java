/** Writes a book as a web site, with a page for each chapter and a search. */
@NullMarked
package dev.markup.write.book.site;

import org.jspecify.annotations.NullMarked;
