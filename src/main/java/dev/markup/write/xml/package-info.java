/** Writes a tree as XML. */
@NullMarked
package dev.markup.write.xml;

import org.jspecify.annotations.NullMarked;
