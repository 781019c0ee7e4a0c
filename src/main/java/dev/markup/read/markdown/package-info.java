/**
 * Reads Markdown Extra. The lexer is split by job: blocks ({@code BlockScanner}), tables ({@code
 * Tables}), HTML ({@code Survey}, {@code HtmlBlocks}) and spans ({@code SpanScanner}).
 */
@NullMarked
package dev.markup.read.markdown;

import org.jspecify.annotations.NullMarked;
