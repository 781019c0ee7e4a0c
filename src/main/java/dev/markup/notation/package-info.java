/** The conventions that the readers and the writers of XML and JSON trees must agree on. */
@NullMarked
package dev.markup.notation;

import org.jspecify.annotations.NullMarked;
