/** The HTTP server on loopback, and the live preview of a book. */
@NullMarked
package dev.markup.serve;

import org.jspecify.annotations.NullMarked;
