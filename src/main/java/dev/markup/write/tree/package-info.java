/** Shared code for the formats that serialise a tree unchanged. */
@NullMarked
package dev.markup.write.tree;

import org.jspecify.annotations.NullMarked;
