/** Rewrites a tree to the content that is published: includes in, definitions and comments out. */
@NullMarked
package dev.markup.book.expand;

import org.jspecify.annotations.NullMarked;
