/** The work behind each command, run in parallel with ordered diagnostics. */
@NullMarked
package dev.markup.cli.job;

import org.jspecify.annotations.NullMarked;
