/** Finds and runs golden cases, for both the command and the test API. */
@NullMarked
package dev.markup.cases;

import org.jspecify.annotations.NullMarked;
