/** The formatter: the Markup writer, with the spellings that a file was typed in. */
@NullMarked
package dev.markup.fmt;

import org.jspecify.annotations.NullMarked;
