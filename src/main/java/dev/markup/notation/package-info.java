/**
 * What the readers and writers of XML and JSON must agree on: names, escapes, indentation and
 * positions.
 */
@NullMarked
package dev.markup.notation;

import org.jspecify.annotations.NullMarked;
