/** What the standard tags mean, and how deep they may nest. */
@NullMarked
package dev.markup.schema;

import org.jspecify.annotations.NullMarked;
