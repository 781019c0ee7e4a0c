/** Reads CommonMark and GitHub's Markdown, by converting the trees of commonmark-java. */
@NullMarked
package dev.markup.read.commonmark;

import org.jspecify.annotations.NullMarked;
