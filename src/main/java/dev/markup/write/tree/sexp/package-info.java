/** Writes a tree as an S-expression. */
@NullMarked
package dev.markup.write.tree.sexp;

import org.jspecify.annotations.NullMarked;
