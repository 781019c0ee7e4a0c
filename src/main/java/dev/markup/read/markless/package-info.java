/** Reads Markless: the lexer, the parser generated from MarklessParser.g4, the tree builder. */
@NullMarked
package dev.markup.read.markless;

import org.jspecify.annotations.NullMarked;
