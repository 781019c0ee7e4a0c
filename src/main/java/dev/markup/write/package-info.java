/** What all writers share. */
@NullMarked
package dev.markup.write;

import org.jspecify.annotations.NullMarked;
