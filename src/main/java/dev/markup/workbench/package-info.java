/** Tools for the maintainers of grammars: ANTLR's interpreter, fed by the real lexer. */
@NullMarked
package dev.markup.workbench;

import org.jspecify.annotations.NullMarked;
