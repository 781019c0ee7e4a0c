/** File access: the workspace that documents are read from, and atomic output files. */
@NullMarked
package dev.markup.io;

import org.jspecify.annotations.NullMarked;
