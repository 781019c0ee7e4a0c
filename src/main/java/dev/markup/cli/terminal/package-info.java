/** The standard streams, and printing diagnostics and progress to them. */
@NullMarked
package dev.markup.cli.terminal;

import org.jspecify.annotations.NullMarked;
