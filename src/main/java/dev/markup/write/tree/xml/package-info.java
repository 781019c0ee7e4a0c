/** Writes a tree as XML. */
@NullMarked
package dev.markup.write.tree.xml;

import org.jspecify.annotations.NullMarked;
