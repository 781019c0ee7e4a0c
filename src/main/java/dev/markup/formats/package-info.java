/** The one table of readers and writers. */
@NullMarked
package dev.markup.formats;

import org.jspecify.annotations.NullMarked;
