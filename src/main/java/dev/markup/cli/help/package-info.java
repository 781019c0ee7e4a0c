/** Generates the help, the man page and the shell completion from the flags. */
@NullMarked
package dev.markup.cli.help;

import org.jspecify.annotations.NullMarked;
