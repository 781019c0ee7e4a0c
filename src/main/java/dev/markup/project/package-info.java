/** Projects: a configuration and its chapters, published as the command would. */
@NullMarked
package dev.markup.project;

import org.jspecify.annotations.NullMarked;
