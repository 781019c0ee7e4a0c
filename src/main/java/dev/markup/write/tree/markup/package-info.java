/** Writes trees as Markup. It asks the reader's package what needs an escape. */
@NullMarked
package dev.markup.write.tree.markup;

import org.jspecify.annotations.NullMarked;
