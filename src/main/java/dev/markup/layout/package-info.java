/** The theme, and the page geometry that PDF, LaTeX and RTF share. */
@NullMarked
package dev.markup.layout;

import org.jspecify.annotations.NullMarked;
