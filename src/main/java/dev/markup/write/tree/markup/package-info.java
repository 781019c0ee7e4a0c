/** Writes trees as Markup. The reader's package decides what needs escaping. */
@NullMarked
package dev.markup.write.tree.markup;

import org.jspecify.annotations.NullMarked;
