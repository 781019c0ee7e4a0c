/** The differences between an expected and an actual tree or text. */
@NullMarked
package dev.markup.cases.diff;

import org.jspecify.annotations.NullMarked;
