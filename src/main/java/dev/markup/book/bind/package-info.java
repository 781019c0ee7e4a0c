/** Makes a book of any tree, once for all formats. */
@NullMarked
package dev.markup.book.bind;

import org.jspecify.annotations.NullMarked;
