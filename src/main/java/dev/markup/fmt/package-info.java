/** The formatter: the Markup writer, keeping the syntax that the source uses. */
@NullMarked
package dev.markup.fmt;

import org.jspecify.annotations.NullMarked;
