/** What the book renderers share. */
@NullMarked
package dev.markup.write.book;

import org.jspecify.annotations.NullMarked;
