/** Writes a tree as an S-expression. */
@NullMarked
package dev.markup.write.sexp;

import org.jspecify.annotations.NullMarked;
