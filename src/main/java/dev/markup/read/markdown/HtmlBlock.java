package dev.markup.read.markdown;

import dev.markup.html.HtmlTag;
import java.util.List;

/**
 * HTML that is a block by itself, between two offsets of a region's text.
 *
 * @param isUnclosed whether it is only an opener, whose closer never comes
 * @param parts the content that is to be read as Markdown, in order
 */
record HtmlBlock(Stretch stretch, HtmlTag tag, int end, boolean isUnclosed, List<Part> parts) {
  /**
   * The content of an element that has a {@code markdown} attribute.
   *
   * @param depth how many such elements lie one inside the other here, with this one
   */
  record Part(HtmlTag.Attribute attribute, Skimmer.Content content, int end, int depth) {}
}
