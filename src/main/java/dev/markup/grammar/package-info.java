/** A grammar at run time: its rules, their elements and the spellings of its tokens. */
@NullMarked
package dev.markup.grammar;

import org.jspecify.annotations.NullMarked;
