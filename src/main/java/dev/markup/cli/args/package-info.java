/** Flags that several commands share, and the project that they select. */
@NullMarked
package dev.markup.cli.args;

import org.jspecify.annotations.NullMarked;
