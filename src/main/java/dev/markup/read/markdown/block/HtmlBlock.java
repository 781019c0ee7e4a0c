package dev.markup.read.markdown.block;

import dev.markup.html.HtmlTag;
import dev.markup.read.markdown.syntax.JoinedLines;
import java.util.List;

/**
 * A block of HTML, located by offsets in a container's joined lines.
 *
 * @param isUnclosed whether it is only an opening tag that is never closed
 * @param parts the content to read as Markdown, in order
 */
record HtmlBlock(
    JoinedLines joined, HtmlTag tag, int end, boolean isUnclosed, List<MarkdownPart> parts) {
  /**
   * The content of an element that has a {@code markdown} attribute.
   *
   * @param depth how deeply such elements nest here, counting this one
   */
  record MarkdownPart(
      HtmlTag.Attribute attribute, HtmlTagFinder.Content content, int end, int depth) {}
}
