package dev.markup.book;

import java.util.List;

/**
 * What starts on a new page, or in a new file of an EPUB.
 *
 * @param title its first header's text, or empty
 * @param start the attributes of its start, which have a target if a link names its source file
 */
public record Chapter(String title, Attributes start, List<Block> blocks) {}
