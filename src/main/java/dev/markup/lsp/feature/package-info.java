/** Answers an editor's questions from an analysis. */
@NullMarked
package dev.markup.lsp.feature;

import org.jspecify.annotations.NullMarked;
