/** Reads TOML files as settings that know their places. */
@NullMarked
package dev.markup.toml;

import org.jspecify.annotations.NullMarked;
