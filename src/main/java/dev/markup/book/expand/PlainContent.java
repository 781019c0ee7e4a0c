package dev.markup.book.expand;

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

  PlainContent(CharacterFilter characters, ConfiguredTags configured) {
    this.characters = characters;
    this.configured = configured;
  }

  /** Returns the number of characters in some nodes, if they are only text, styles and links. */
  long length(List<Node> nodes) {
    return length(nodes, 0);
  }

  private long length(List<Node> nodes, int depth) {
    long total = 0;
    for (int i = 0; i < nodes.size(); i++) {
      long length = NOT_PLAIN;
      Node node = nodes.get(i);
      if (node instanceof Text run) {
        length = characters.accepts(run.text()) ? run.text().length() : NOT_PLAIN;
      } else if (depth < MAX_DEPTH && node instanceof Element element && isPlain(element)) {
        length = length(element.children(), depth + 1);
      }
      if (length == NOT_PLAIN) {
        return NOT_PLAIN;
      }
      total += length;
    }
    return nodes.isEmpty() ? NOT_PLAIN : total;
  }

  private boolean isPlain(Element element) {
    String tag = element.tag();
    TagKind kind = Tags.of(tag).kind();
    return (kind == TagKind.STYLED_TEXT || kind == TagKind.LINK || tag.equals("key"))
        && element.attributes().isEmpty()
        && !configured.contains(tag);
  }
}
