package dev.markup.book.expand;

import dev.markup.book.context.BookContext;
import dev.markup.book.context.Capabilities;
import dev.markup.schema.TagKind;
import dev.markup.schema.Tags;
import dev.markup.text.CharacterFilter;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.util.List;

/** Recognises content that expanding would not change, as that of most paragraphs is. */
final class PlainContent {
  static final int NOT_PLAIN = -1;

  /** Content that is not plain is looked at again one level down, so this keeps the time linear. */
  private static final int MAX_DEPTH = 3;

  private final CharacterFilter characters;
  private final ConfiguredTags configured;
  private final boolean rendererFilters;

  PlainContent(BookContext context, ConfiguredTags configured) {
    this.characters = context.characters();
    this.configured = configured;
    this.rendererFilters = context.supports(Capabilities.Feature.FILTERS_TEXT);
  }

  /**
   * Returns the number of characters in some nodes, if they are only text, styles and links.
   *
   * @param isPrintedAsIs whether their text is only printed, and is not also used as a title or a
   *     key
   */
  long length(List<Node> nodes, boolean isPrintedAsIs) {
    return length(nodes, 0, !rendererFilters || !isPrintedAsIs || hasSpaceAtAnEnd(nodes));
  }

  private long length(List<Node> nodes, int depth, boolean needsScan) {
    long total = 0;
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      long length;
      if (node instanceof Text run) {
        length = !needsScan || characters.accepts(run.text()) ? run.text().length() : NOT_PLAIN;
      } else {
        length = length((Element) node, depth, needsScan);
      }
      if (length == NOT_PLAIN) {
        return NOT_PLAIN;
      }
      total += length;
    }
    return nodes.isEmpty() ? NOT_PLAIN : total;
  }

  private long length(Element element, int depth, boolean needsScan) {
    String tag = element.tag();
    TagKind kind = Tags.of(tag).kind();
    boolean isSpan = kind == TagKind.STYLED_TEXT || kind == TagKind.LINK || tag.equals("key");
    return isSpan
            && depth < MAX_DEPTH
            && element.attributes().isEmpty()
            && !configured.contains(tag)
        ? length(element.children(), depth + 1, needsScan || kind == TagKind.LINK)
        : NOT_PLAIN;
  }

  /** Lowering trims such space, which may be a control character that must be reported. */
  private static boolean hasSpaceAtAnEnd(List<Node> nodes) {
    return !nodes.isEmpty()
        && ((nodes.get(0) instanceof Text first && Character.isWhitespace(first.text().charAt(0)))
            || (nodes.get(nodes.size() - 1) instanceof Text last
                && Character.isWhitespace(last.text().charAt(last.text().length() - 1))));
  }
}
