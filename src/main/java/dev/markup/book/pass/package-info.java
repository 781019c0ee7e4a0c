/** The passes that complete a lowered book. Each reads the nodes that were collected for it. */
@NullMarked
package dev.markup.book.pass;

import org.jspecify.annotations.NullMarked;
