/** From bytes to lines: decoding, size limits, and the places and excerpts of diagnostics. */
@NullMarked
package dev.markup.source;

import org.jspecify.annotations.NullMarked;
