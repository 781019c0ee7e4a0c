/** Checks, measures and converts images. */
@NullMarked
package dev.markup.book.image;

import org.jspecify.annotations.NullMarked;
