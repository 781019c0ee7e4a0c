package dev.markup.notation;

import dev.markup.schema.TagSpec;
import dev.markup.schema.Tags;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.util.List;

/**
 * Decides where white space is insignificant: between blocks. Writers indent only there, and the
 * XML reader drops indentation only there, so indented XML reads back as the same tree.
 */
public final class Indentation {
  /** The attribute that tells the XML reader to keep text that looks like indentation. */
  public static final String XML_SPACE = "xml:space";

  /** The value of {@link #XML_SPACE} that does so. */
  public static final String PRESERVE = "preserve";

  private Indentation() {}

  /** Returns whether each child of an element may be put on a line of its own. */
  public static boolean canIndent(Element element) {
    return !holdsText(element) && holdsBlocks(element);
  }

  /** Returns whether any of an element's own children is text. */
  public static boolean holdsText(Element element) {
    for (Node child : element.children()) {
      if (child instanceof Text) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether an element is a standard block, or holds blocks and no text. */
  public static boolean isBlock(Element element) {
    return Tags.of(element.tag()).isTreeBlock() || canIndent(element);
  }

  /** Returns whether an element has text that the XML reader would treat as indentation. */
  public static boolean looksIndented(Element element) {
    boolean hasIndentation = false;
    for (Node child : element.children()) {
      if (child instanceof Text run) {
        if (!isWhiteSpace(run.text())) {
          return false;
        }
        hasIndentation |= isIndentation(run);
      }
    }
    // We keep a link definition on one line, but other programs do not.
    return hasIndentation && (element.tag().equals("link_def") || holdsBlocks(element));
  }

  /** Returns an element without the indentation between its children. */
  public static Element unindented(Element element) {
    if (!looksIndented(element)) {
      return element;
    }
    List<Node> kept = element.children().stream().filter(child -> !isIndentation(child)).toList();
    return element.withChildren(kept);
  }

  /** A custom tag may be inline or a block container, so its children decide. */
  private static boolean holdsBlocks(Element element) {
    TagSpec.Content content = Tags.of(element.tag()).content();
    if (content == TagSpec.Content.TEXT) {
      return false;
    }
    boolean holds = content == TagSpec.Content.BLOCKS;
    for (int i = 0; !holds && i < element.children().size(); i++) {
      holds = element.children().get(i) instanceof Element child && isBlock(child);
    }
    return holds;
  }

  private static boolean isIndentation(Node node) {
    return node instanceof Text run && run.text().indexOf('\n') >= 0;
  }

  private static boolean isWhiteSpace(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c != ' ' && c != '\n' && c != '\t') {
        return false;
      }
    }
    return true;
  }
}
