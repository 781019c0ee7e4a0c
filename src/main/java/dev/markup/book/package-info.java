/** A book that is ready to be published: well nested, with its links, notes and ids resolved. */
@NullMarked
package dev.markup.book;

import org.jspecify.annotations.NullMarked;
