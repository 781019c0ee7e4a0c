/**
 * The collections of a tree as typed Java values, by position and by key. Start at {@link
 * dev.markup.data.Items}.
 */
@NullMarked
package dev.markup.data;

import org.jspecify.annotations.NullMarked;
