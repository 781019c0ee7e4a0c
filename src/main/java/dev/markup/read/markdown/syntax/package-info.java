/**
 * What block and inline scanning share: the generated parser with its token types, source lines,
 * lexical rules and diagnostics.
 */
@NullMarked
package dev.markup.read.markdown.syntax;

import org.jspecify.annotations.NullMarked;
