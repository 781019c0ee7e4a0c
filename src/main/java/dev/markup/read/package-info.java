/** What all readers share: the token, the lexer's queue, the parser driver, tree assembly. */
@NullMarked
package dev.markup.read;

import org.jspecify.annotations.NullMarked;
