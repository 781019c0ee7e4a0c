/** Collects diagnostics, limits their number, and helps to word their messages. */
@NullMarked
package dev.markup.report;

import org.jspecify.annotations.NullMarked;
