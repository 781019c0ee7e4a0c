/** What a program can plug into a conversion: filters, HTML for a tag, and a resolver of URLs. */
@NullMarked
package dev.markup.extension;

import org.jspecify.annotations.NullMarked;
