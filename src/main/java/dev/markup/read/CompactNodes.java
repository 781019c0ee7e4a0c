package dev.markup.read;

import dev.markup.schema.TagKind;
import dev.markup.schema.Tags;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes nodes take less memory, which matters in a very large block. */
final class CompactNodes {
  private static final int MAX_SHARED_LENGTH = 8;

  private CompactNodes() {}

  /** Joins adjacent text, and stores each short text once. */
  static List<Node> of(List<Node> nodes) {
    return sharingText(new Element(Element.BODY, Map.of(), nodes, Range.NONE), new HashMap<>())
        .children();
  }

  private static Element sharingText(Element parent, Map<String, String> texts) {
    List<Node> children = new ArrayList<>(parent.children());
    children.replaceAll(
        child -> {
          if (child instanceof Element element) {
            return element.children().size() == 1 ? sharingText(element, texts) : element;
          }
          return new Text(shared(child.text(), texts), child.range());
        });
    return parent.withChildren(children);
  }

  /**
   * Gives ordinary text and styles the range of the element around them, and stores each short text
   * once. What a later stage could report, such as a rare character, keeps its own range.
   */
  static Element withSharedRanges(Element element, Range range, Map<String, String> texts) {
    List<Node> children = new ArrayList<>(element.children());
    children.replaceAll(
        child -> {
          if (child instanceof Element inner) {
            boolean isStyle =
                inner.attributes().isEmpty() && Tags.of(inner.tag()).kind() == TagKind.STYLED_TEXT;
            return withSharedRanges(inner, isStyle ? range : inner.range(), texts);
          }
          return new Text(
              shared(child.text(), texts), isOrdinary(child.text()) ? range : child.range());
        });
    return new Element(element.tag(), element.attributes(), children, range);
  }

  private static String shared(String text, Map<String, String> texts) {
    return text.length() > MAX_SHARED_LENGTH ? text : texts.computeIfAbsent(text, same -> same);
  }

  /** Latin letters and common punctuation, which every format and font has. */
  private static boolean isOrdinary(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!(c >= ' ' && c <= '~') && !(c >= '\u00a0' && c <= 'ÿ') && "‘’“”–—…".indexOf(c) < 0) {
        return false;
      }
    }
    return true;
  }
}
