/** The {@code markup} command: its entry points, and one class for each subcommand. */
@NullMarked
package dev.markup.cli;

import org.jspecify.annotations.NullMarked;
