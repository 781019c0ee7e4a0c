/** Text styles, lengths and alignment. */
@NullMarked
package dev.markup.book.style;

import org.jspecify.annotations.NullMarked;
