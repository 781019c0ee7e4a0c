/** Checks SVG, and rewrites what a browser would show as plain SVG that Java libraries can draw. */
@NullMarked
package dev.markup.book.svg;

import org.jspecify.annotations.NullMarked;
