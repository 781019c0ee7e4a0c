/**
 * Reads Markdown Extra: the reader, the lexer and the tree builders. The lexer delegates to {@code
 * block}, which uses {@code inline}; both build on {@code syntax}.
 */
@NullMarked
package dev.markup.read.markdown;

import org.jspecify.annotations.NullMarked;
