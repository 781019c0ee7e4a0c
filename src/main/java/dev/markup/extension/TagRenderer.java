package dev.markup.extension;

import dev.markup.tree.Element;

/**
 * Writes the HTML of one tag, for a page, a site or an EPUB. Threads may share it. If it throws,
 * the conversion ends with the error {@code extension-failed}.
 */
@FunctionalInterface
public interface TagRenderer {
  /** Writes all that stands for an element. Its content appears only where it is asked for. */
  void render(Element element, HtmlBuilder html);
}
