/** Writes a book as EPUB 3. */
@NullMarked
package dev.markup.write.epub;

import org.jspecify.annotations.NullMarked;
