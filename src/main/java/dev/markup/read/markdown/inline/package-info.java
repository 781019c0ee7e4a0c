/** Scans Markdown Extra's inline content, and resolves its references against the definitions. */
@NullMarked
package dev.markup.read.markdown.inline;

import org.jspecify.annotations.NullMarked;
