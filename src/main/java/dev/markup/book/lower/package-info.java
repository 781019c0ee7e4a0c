/** Converts an expanded tree to book nodes in one walk, with a rule for each kind of tag. */
@NullMarked
package dev.markup.book.lower;

import org.jspecify.annotations.NullMarked;
