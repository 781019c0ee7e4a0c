/** The language server's protocol and its session. */
@NullMarked
package dev.markup.lsp;

import org.jspecify.annotations.NullMarked;
