/** The command: arguments, files, exit codes and showing diagnostics. */
@NullMarked
package dev.markup.cli;

import org.jspecify.annotations.NullMarked;
