package dev.markup.notation;

import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** What is left of a {@code raw} element of HTML where its tags cannot go. */
public final class PlainHtml {
  private static final Set<String> PARTING_BLOCKS =
      Set.of(
          "address",
          "article",
          "aside",
          "blockquote",
          "caption",
          "dd",
          "details",
          "div",
          "dl",
          "dt",
          "fieldset",
          "figcaption",
          "figure",
          "footer",
          "form",
          "h1",
          "h2",
          "h3",
          "h4",
          "h5",
          "h6",
          "header",
          "hr",
          "legend",
          "li",
          "main",
          "nav",
          "ol",
          "p",
          "pre",
          "section",
          "summary",
          "table",
          "tr",
          "ul");
  private static final Set<String> PARTING_WORDS = Set.of("option", "td", "th");
  private static final Pattern WHITE_SPACE = Pattern.compile("\\s++");

  private final Range range;
  private final UnaryOperator<String> fit;
  private final List<Node> blocks = new ArrayList<>();
  private final List<Node> run = new ArrayList<>();
  private boolean hasBlockTag;
  private boolean isVerbatim;

  private PlainHtml(Range range, UnaryOperator<String> fit) {
    this.range = range;
    this.fit = fit;
  }

  /** Returns whether a node is a {@code raw} element of HTML. */
  public static boolean isHtml(Node node) {
    return node instanceof Element raw
        && raw.tag().equals("raw")
        && raw.attribute("format").orElse("").strip().equalsIgnoreCase("html");
  }

  /**
   * Returns the words that a browser would show, in paragraphs if tags part them, and the elements
   * that the HTML holds. An id gives an empty {@code span}, and a comment gives {@code comment}.
   *
   * @param fit what changes the characters that the output cannot carry
   */
  public static List<Node> of(Element raw, UnaryOperator<String> fit) {
    PlainHtml plain = new PlainHtml(raw.range(), fit);
    for (Node child : raw.children()) {
      if (child instanceof Element element) {
        plain.addElement(element);
      } else {
        HtmlText.scan(child.text(), plain::addTag, plain::addText);
      }
    }
    if (!plain.hasBlockTag) {
      return plain.run;
    }
    plain.endBlock();
    return plain.blocks;
  }

  /** Returns content without the white space at its ends, which tags may have left there. */
  public static List<Node> trimmed(List<Node> content) {
    List<Node> nodes = new ArrayList<>(Element.of("p").withChildren(content).children());
    int last = nodes.size() - 1;
    if (last >= 0 && nodes.get(0) instanceof Text first) {
      nodes.set(0, new Text(first.text().stripLeading(), first.range()));
    }
    if (last >= 0 && nodes.get(last) instanceof Text end) {
      nodes.set(last, new Text(end.text().stripTrailing(), end.range()));
    }
    nodes.removeIf(node -> node instanceof Text && node.text().isEmpty());
    return nodes;
  }

  private void addElement(Element element) {
    if (Tags.isBlock(element.tag()) || isHtml(element)) {
      endBlock();
      blocks.add(element);
    } else if (element.tag().equals("span") && element.attributes().isEmpty()) {
      run.addAll(element.children());
    } else {
      run.add(element);
    }
  }

  private void addTag(String tag) {
    String name = HtmlText.nameOf(tag);
    if (PARTING_BLOCKS.contains(name)) {
      endBlock();
      isVerbatim = name.equals("pre") && !tag.startsWith("</");
    } else if (PARTING_WORDS.contains(name)) {
      addText(" ");
    } else if (HtmlText.isBreak(tag)) {
      add("br", Map.of(), "");
    } else if (name.equals("img")) {
      HtmlText.attributeOf(tag, "alt").ifPresent(alt -> addText("[" + alt + "]"));
    } else if (tag.startsWith("<!--") && !isVerbatim) {
      add("comment", Map.of(), spaced(HtmlText.contentOfComment(tag)).strip());
    }
    HtmlText.idOf(tag).ifPresent(id -> add("span", Map.of("id", id), ""));
  }

  private void addText(String text) {
    String words = isVerbatim ? text : spaced(text);
    boolean followsSpace =
        !run.isEmpty() && run.get(run.size() - 1) instanceof Text last && last.text().endsWith(" ");
    String kept = followsSpace && !isVerbatim ? words.stripLeading() : words;
    if (!kept.isEmpty()) {
      run.add(new Text(fit.apply(kept), range));
    }
  }

  private void add(String tag, Map<String, String> attributes, String text) {
    run.add(new Element(tag, attributes, List.of(new Text(text, range)), range));
  }

  private void endBlock() {
    if (isVerbatim) {
      endVerbatim();
    }
    List<Node> content = trimmed(run);
    if (!content.isEmpty()) {
      blocks.add(new Element("p", Map.of(), content, range));
    }
    run.clear();
    hasBlockTag = true;
  }

  /** It leaves the elements of the run, since verbatim text cannot hold them. */
  private void endVerbatim() {
    StringBuilder code = new StringBuilder();
    for (Node node : run) {
      code.append(isBreak(node) ? "\n" : node instanceof Text ? node.text() : "");
    }
    run.removeIf(node -> node instanceof Text || isBreak(node));
    String lines = code.substring(code.indexOf("\n") == 0 ? 1 : 0).stripTrailing();
    if (!lines.isEmpty()) {
      blocks.add(new Element("pre", Map.of(), List.of(new Text(lines, range)), range));
    }
  }

  private static boolean isBreak(Node node) {
    return node instanceof Element element && element.tag().equals("br");
  }

  private static String spaced(String text) {
    return WHITE_SPACE.matcher(text).replaceAll(" ");
  }
}
