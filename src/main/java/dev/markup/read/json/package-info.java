/** Reads a tree from JsonML. */
@NullMarked
package dev.markup.read.json;

import org.jspecify.annotations.NullMarked;
