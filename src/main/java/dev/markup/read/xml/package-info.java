/** Reads a tree from XML. */
@NullMarked
package dev.markup.read.xml;

import org.jspecify.annotations.NullMarked;
