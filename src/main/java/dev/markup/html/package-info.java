/** Scans the HTML inside a document, and converts it to plain nodes. */
@NullMarked
package dev.markup.html;

import org.jspecify.annotations.NullMarked;
