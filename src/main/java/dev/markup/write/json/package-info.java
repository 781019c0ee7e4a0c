/** Writes a tree as JsonML. */
@NullMarked
package dev.markup.write.json;

import org.jspecify.annotations.NullMarked;
