/** Runs FOP: lays out one page sequence at a time, records the pages, and plays them into a PDF. */
@NullMarked
package dev.markup.write.book.pdf.fop;

import org.jspecify.annotations.NullMarked;
