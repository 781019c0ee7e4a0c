/** The immutable tree that every reader builds and every writer takes. */
@NullMarked
package dev.markup.tree;

import org.jspecify.annotations.NullMarked;
