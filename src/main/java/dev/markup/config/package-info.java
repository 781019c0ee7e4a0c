/** Finds and reads {@code markup.toml}. */
@NullMarked
package dev.markup.config;

import org.jspecify.annotations.NullMarked;
