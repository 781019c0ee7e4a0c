/** What the formats that write a tree as it is have in common. */
@NullMarked
package dev.markup.write.tree;

import org.jspecify.annotations.NullMarked;
