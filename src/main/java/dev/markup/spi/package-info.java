/** The services by which another jar adds an input or an output format. */
@NullMarked
package dev.markup.spi;

import org.jspecify.annotations.NullMarked;
