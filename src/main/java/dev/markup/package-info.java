/** The front door: {@link dev.markup.Markup} gives readers and writers. */
@NullMarked
package dev.markup;

import org.jspecify.annotations.NullMarked;
