/** Golden-file tests for other projects. Start at {@link dev.markup.golden.GoldenFiles}. */
@NullMarked
package dev.markup.golden;

import org.jspecify.annotations.NullMarked;
