/** String utilities that readers and writers share: white space, colours and Unicode. */
@NullMarked
package dev.markup.text;

import org.jspecify.annotations.NullMarked;
