/** Reads Markup: the lexer, the parser generated from MarkupParser.g4, the tree builder. */
@NullMarked
package dev.markup.read.markup;

import org.jspecify.annotations.NullMarked;
