/** What went wrong in a document, where, and how to fix it. */
@NullMarked
package dev.markup.diagnostic;

import org.jspecify.annotations.NullMarked;
