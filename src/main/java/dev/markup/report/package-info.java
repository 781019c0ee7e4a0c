/** Collects diagnostics, limits their number, and formats text for their messages. */
@NullMarked
package dev.markup.report;

import org.jspecify.annotations.NullMarked;
