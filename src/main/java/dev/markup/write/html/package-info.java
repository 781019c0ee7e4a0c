/** Writes a book as one web page. */
@NullMarked
package dev.markup.write.html;

import org.jspecify.annotations.NullMarked;
