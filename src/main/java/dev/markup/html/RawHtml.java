package dev.markup.html;

import dev.markup.schema.Nesting;
import dev.markup.schema.TagKind;
import dev.markup.schema.TagSpec;
import dev.markup.schema.Tags;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import dev.markup.tree.Text;
import java.util.List;
import java.util.Set;
import org.jsoup.Jsoup;

/**
 * Converts the {@code raw} HTML among some nodes to the elements of our tree that mean the same.
 */
public final class RawHtml {
  private RawHtml() {}

  /** Is told what has no place in the tree. */
  public interface Listener {
    /** {@code what} is a phrase such as "a script". */
    void leftOut(String what, Range place);

    /** The elements from here on are replaced by their text. */
    void tooDeep(Range place);
  }

  /** Returns whether a node is a {@code raw} element of HTML. */
  public static boolean is(Node node) {
    return node instanceof Element raw
        && raw.tag().equals("raw")
        && raw.attribute("format").orElse("").strip().equalsIgnoreCase("html");
  }

  /**
   * Converts siblings together, since a tag and its closer are often two of them. The nodes that
   * are not HTML are put in their places unchanged.
   *
   * @param parent the tag that holds them, or "" at the top level
   * @param room how many more levels may nest
   */
  public static List<Node> convert(
      List<Node> siblings, String parent, int room, Listener listener) {
    TagSpec.Content content = parent.isEmpty() ? TagSpec.Content.BLOCKS : Tags.of(parent).content();
    boolean areBlocks =
        content == TagSpec.Content.BLOCKS
            || (content != TagSpec.Content.TEXT
                && !Set.of("li", "dd", "td", "th").contains(parent)
                && siblings.stream().noneMatch(Text.class::isInstance)
                && (Tags.of(parent).kind() == TagKind.NOTE
                    || parent.equals("note_def")
                    || siblings.stream().anyMatch(RawHtml::isBlock)));
    HtmlSource source = new HtmlSource(siblings, areBlocks, listener);
    DomConverter converter = new DomConverter(source, room, listener);
    List<Node> nodes =
        converter.childrenOf(Jsoup.parseBodyFragment(source.html()).body(), Nesting.TOP);
    return areBlocks || content != TagSpec.Content.UNKNOWN
        ? Paragraphs.tidied(nodes, areBlocks)
        : nodes;
  }

  static boolean isBlock(Node node) {
    return node instanceof Element element && Tags.of(element.tag()).kind().isBlock();
  }
}
