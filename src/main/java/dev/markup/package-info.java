/** The library's entry point: {@link dev.markup.Markup} creates readers and writers. */
@NullMarked
package dev.markup;

import org.jspecify.annotations.NullMarked;
