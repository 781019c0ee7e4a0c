/**
 * Turns an input into lines: decoding, source spans, size limits, and diagnostics in source order.
 */
@NullMarked
package dev.markup.source;

import org.jspecify.annotations.NullMarked;
