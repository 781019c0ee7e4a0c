/** Flag parsing, and the flags that the command line shares with golden cases. */
@NullMarked
package dev.markup.flags;

import org.jspecify.annotations.NullMarked;
