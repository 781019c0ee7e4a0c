/** Builds a book from a tree: expand, lower, then run the passes. */
@NullMarked
package dev.markup.book;

import org.jspecify.annotations.NullMarked;
