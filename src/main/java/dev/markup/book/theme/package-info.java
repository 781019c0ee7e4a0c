/** Themes: their keys, their files, and the words that publishing adds to a book. */
@NullMarked
package dev.markup.book.theme;

import org.jspecify.annotations.NullMarked;
