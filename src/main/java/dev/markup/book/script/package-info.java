/** Runs the JavaScript libraries that books use, and keeps their results. */
@NullMarked
package dev.markup.book.script;

import org.jspecify.annotations.NullMarked;
