/** Finds golden cases and runs them: the one runner behind the command and the test API. */
@NullMarked
package dev.markup.cases;

import org.jspecify.annotations.NullMarked;
