/** Reads Structured Markup: a lexer, the parser of StructuredParser.g4, and a tree builder. */
@NullMarked
package dev.markup.read.structured;

import org.jspecify.annotations.NullMarked;
