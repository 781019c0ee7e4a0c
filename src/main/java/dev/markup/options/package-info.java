/** Immutable settings for readers and writers. */
@NullMarked
package dev.markup.options;

import org.jspecify.annotations.NullMarked;
