/** Runs the pipeline on an editor's unsaved texts, and keeps what an edit leaves unchanged. */
@NullMarked
package dev.markup.lsp.analysis;

import org.jspecify.annotations.NullMarked;
