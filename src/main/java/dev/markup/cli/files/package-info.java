/** Resolves file arguments to inputs and outputs, and selects their formats. */
@NullMarked
package dev.markup.cli.files;

import org.jspecify.annotations.NullMarked;
