/** Runs a conversion, for the command, the library and golden cases alike. */
@NullMarked
package dev.markup.driver;

import org.jspecify.annotations.NullMarked;
