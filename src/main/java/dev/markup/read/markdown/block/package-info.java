/** Finds the blocks of a Markdown Extra document, and records their tokens. */
@NullMarked
package dev.markup.read.markdown.block;

import org.jspecify.annotations.NullMarked;
