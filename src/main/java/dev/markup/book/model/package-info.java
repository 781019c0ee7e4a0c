/** The book that renderers print: well nested, with its links, notes and ids resolved. */
@NullMarked
package dev.markup.book.model;

import org.jspecify.annotations.NullMarked;
