/** What the stages that build one book share. */
@NullMarked
package dev.markup.book.context;

import org.jspecify.annotations.NullMarked;
