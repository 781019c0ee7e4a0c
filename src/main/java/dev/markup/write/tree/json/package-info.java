/** Writes a tree as JsonML. */
@NullMarked
package dev.markup.write.tree.json;

import org.jspecify.annotations.NullMarked;
