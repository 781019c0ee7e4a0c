/** Loads an edited grammar with ANTLR's tool, and checks it before any document is read. */
@NullMarked
package dev.markup.dialect;

import org.jspecify.annotations.NullMarked;
