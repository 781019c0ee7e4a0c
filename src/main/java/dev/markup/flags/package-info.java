/** The flags that say how to read, for the command line and for the options of golden cases. */
@NullMarked
package dev.markup.flags;

import org.jspecify.annotations.NullMarked;
