package dev.markup.html;

import dev.markup.text.Whitespace;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Siblings as one piece of HTML, in which an empty element stands for each node that is not HTML.
 * It has only the tags that mean something to us, since a browser's parser would let others swallow
 * text, as {@code <title>} does, or vanish, as {@code <T>} does.
 */
final class HtmlSource {
  /** Numbers each tag. HTML keeps the first of two attributes, so a document cannot set it. */
  static final String INDEX = "markup-index";

  private final RawHtml.Listener listener;
  private final boolean areBlocks;
  private final StringBuilder html = new StringBuilder();
  private final List<Piece> pieces = new ArrayList<>();
  private final Map<String, Integer> closersLeft = new HashMap<>();
  private final List<Entry> entries = new ArrayList<>();

  /** The script or style sheet that is being skipped. */
  private String skipped = "";

  /** The place of a tag, and the node that it stands for, if any. */
  record Entry(Range range, @Nullable Node node) {}

  /** A node or, with its tags, some HTML. */
  private record Piece(Node node, @Nullable List<HtmlTag> tags) {}

  HtmlSource(List<Node> siblings, boolean areBlocks, RawHtml.Listener listener) {
    this.listener = listener;
    this.areBlocks = areBlocks;
    siblings.forEach(this::collect);
    for (Piece piece : pieces) {
      if (piece.tags != null) {
        addHtml(piece.node, piece.tags);
      } else if (skipped.isEmpty()) {
        addNode(piece.node, Paragraphs.isBlock(piece.node));
      }
    }
  }

  Range start() {
    return pieces.isEmpty() ? Range.NONE : pieces.get(0).node.range();
  }

  String html() {
    return html.toString();
  }

  /** Returns null for an element that the parser has supplied. */
  @Nullable Entry entryOf(org.jsoup.nodes.Element element) {
    String index = element.attr(INDEX);
    return index.isEmpty() ? null : entries.get(Integer.parseInt(index));
  }

  private void collect(Node node) {
    if (!RawHtml.is(node)) {
      pieces.add(new Piece(node, null));
      return;
    }
    for (Node child : ((Element) node).children()) {
      if (child instanceof Text) {
        pieces.add(new Piece(child, tagsIn(child.text())));
      } else if (child instanceof Element span
          && span.tag().equals("span")
          && span.attributes().isEmpty()) {
        // Markdown Extra wraps the inline content of an element like this.
        span.children().forEach(this::collect);
      } else {
        collect(child);
      }
    }
  }

  private List<HtmlTag> tagsIn(String text) {
    List<HtmlTag> tags = new ArrayList<>();
    HtmlScanner scanner = new HtmlScanner(text, HtmlNames.CODE);
    for (HtmlTag tag = scanner.next(0); tag != null; tag = scanner.next(tag.end())) {
      tags.add(tag);
      if (tag.kind() == HtmlTag.Kind.CLOSER) {
        closersLeft.merge(tag.name(), 1, Integer::sum);
      }
    }
    return tags;
  }

  private void addHtml(Node text, List<HtmlTag> tags) {
    Range range = text.range();
    int done = 0;
    int counted = 0;
    for (HtmlTag tag : tags) {
      addText(text.text().substring(done, tag.start()));
      int lines =
          (int) text.text().substring(counted, tag.start()).chars().filter(c -> c == '\n').count();
      range = lines == 0 || !range.hasPosition() ? range : below(range, lines);
      addTag(tag, range);
      counted = tag.start();
      done = tag.end();
    }
    addText(text.text().substring(done));
  }

  private void addTag(HtmlTag tag, Range range) {
    String name = tag.name();
    boolean isCloser = tag.kind() == HtmlTag.Kind.CLOSER;
    if (isCloser) {
      closersLeft.merge(name, -1, Integer::sum);
    }
    if (!skipped.isEmpty()) {
      skipped = isCloser && name.equals(skipped) ? "" : skipped;
    } else if (tag.isComment()) {
      addComment(tag.text(), range);
    } else if (name.isEmpty()) {
      listener.leftOut("a declaration or a processing instruction", range);
    } else if (isText(tag)) {
      if (areBlocks && HtmlNames.CODE.contains(name)) {
        listener.leftOut("the effect of a <" + name + "> that its block does not close", range);
      }
      addText(tag.text().replace("&", "&amp;"));
    } else if (HtmlNames.tagFor(name) != null) {
      addMeaningful(tag, range);
    } else if (!isCloser) {
      addOther(tag, range);
    }
  }

  private void addMeaningful(HtmlTag tag, Range range) {
    // The parser would keep an iframe's content as code, and would drop a cell outside a table.
    String name = tag.name().equals("iframe") ? "a" : tag.name();
    html.append(HtmlNames.SELF_CLOSING.contains(name) ? " " : "");
    if (tag.kind() == HtmlTag.Kind.CLOSER) {
      html.append("</").append(name).append('>');
      return;
    }
    open(name, new Entry(range, null));
    html.append(tag.source(), tag.start() + 1 + tag.name().length(), tag.end());
    if (tag.kind() == HtmlTag.Kind.EMPTY && !HtmlNames.VOID.contains(name)) {
      html.append("</").append(name).append('>');
    }
  }

  private void addOther(HtmlTag tag, Range range) {
    String name = tag.name();
    if (name.equals("input")
        && tag.attribute("type").filter(type -> type.value().equals("checkbox")).isPresent()) {
      addText(tag.text().contains("checked") ? "☑" : "☐");
    } else if (name.equals("source") && tag.attribute("src").isPresent()) {
      addMeaningful(tag, range);
    } else {
      listener.leftOut(
          HtmlNames.CODE.contains(name)
              ? "a <" + name + "> with its content"
              : "the tag <" + name + ">",
          range);
      skipped = HtmlNames.CODE.contains(name) && tag.kind() == HtmlTag.Kind.OPENER ? name : "";
      addText(HtmlNames.CODE.contains(name) ? "" : " ");
    }
  }

  /** A tag that is not HTML's is text, and so is one like that in {@code List<Object>}. */
  private boolean isText(HtmlTag tag) {
    String name = tag.name();
    if (!HtmlNames.isKnown(name)) {
      return true;
    } else if (tag.kind() != HtmlTag.Kind.OPENER || closersLeft.getOrDefault(name, 0) > 0) {
      return false;
    }
    String typed = tag.text().substring(1, tag.text().length() - 1);
    boolean isTypeName = typed.matches("[A-Z][a-z]*");
    boolean needsCloser =
        !HtmlNames.VOID.contains(name)
            && !(HtmlNames.SELF_CLOSING.contains(name) && hasPlace(name));
    return HtmlNames.CODE.contains(name)
        || (!areBlocks && typed.length() == name.length() && (isTypeName || needsCloser));
  }

  /** An item or a cell needs a list or a table around it. */
  private boolean hasPlace(String name) {
    return name.equals("p")
        || Stream.of("ul", "ol", "dl", "table", "select")
            .anyMatch(container -> closersLeft.getOrDefault(container, 0) > 0);
  }

  private void addComment(String comment, Range range) {
    int end = comment.length() - HtmlTag.COMMENT_CLOSER.length();
    String words =
        Whitespace.single(comment.substring(HtmlTag.COMMENT_OPENER.length(), end)).strip();
    if (!words.isEmpty()) {
      Element paragraph = new Element("p", Map.of(), List.of(new Text(words, range)), range);
      addNode(new Element("comment", Map.of(), List.of(paragraph), range), false);
    }
  }

  /** A rule ends an open paragraph, as any block would. */
  private void addNode(Node node, boolean isBlock) {
    open(isBlock ? "hr" : "wbr", new Entry(node.range(), node));
    html.append('>');
  }

  private void open(String name, Entry entry) {
    html.append('<')
        .append(name)
        .append(' ')
        .append(INDEX)
        .append("=\"")
        .append(entries.size())
        .append("\" ");
    entries.add(entry);
  }

  private void addText(String text) {
    html.append(skipped.isEmpty() ? text.replace("<", "&lt;") : "");
  }

  private static Range below(Range range, int lines) {
    int line = Math.min(range.line() + lines, range.endLine());
    return line == range.line()
        ? range
        : new Range(range.file(), line, 1, range.endLine(), range.endColumn(), range.input());
  }
}
