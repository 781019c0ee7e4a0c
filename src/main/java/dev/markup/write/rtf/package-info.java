/** Writes a book as RTF. */
@NullMarked
package dev.markup.write.rtf;

import org.jspecify.annotations.NullMarked;
