/** Reads bibliographies, and formats citations with citeproc. */
@NullMarked
package dev.markup.book.cite;

import org.jspecify.annotations.NullMarked;
