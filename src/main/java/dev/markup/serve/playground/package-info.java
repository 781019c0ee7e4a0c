/** The page on which a maintainer edits a grammar, and sees what it makes of a sample. */
@NullMarked
package dev.markup.serve.playground;

import org.jspecify.annotations.NullMarked;
