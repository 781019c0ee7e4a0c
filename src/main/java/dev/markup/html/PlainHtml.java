package dev.markup.html;

import dev.markup.schema.Tags;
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

/** Converts a {@code raw} HTML element to plain nodes, for output that cannot include its tags. */
public final class PlainHtml {
  private static final Set<String> BLOCK_SEPARATORS =
      names(
          "address article aside blockquote caption center dd details div dl dt fieldset figcaption"
              + " figure footer form h1 h2 h3 h4 h5 h6 header hr legend li main nav ol p pre section"
              + " summary table tr ul");
  private static final Set<String> WORD_SEPARATORS = names("option td th");
  private static final Set<String> OTHER_ELEMENTS =
      names(
          "a abbr acronym area audio b base bdi bdo big blink body br button canvas cite code col"
              + " colgroup data datalist del dfn dialog em embed font head hgroup html i iframe img"
              + " input ins kbd label link map mark marquee math menu meta meter nobr noscript object"
              + " optgroup output param picture progress q rp rt ruby s samp select small source span"
              + " strike strong sub sup svg tbody template textarea tfoot thead time title track tt u"
              + " var video wbr");
  private static final Pattern WHITE_SPACE = Pattern.compile("\\s++");

  private final Range range;
  private final UnaryOperator<String> fit;
  private final List<Node> blocks = new ArrayList<>();
  private final List<Node> run = new ArrayList<>();
  private boolean hasBlocks;
  private boolean isVerbatim;
  private boolean hasLeftOutTags;

  /** {@code fit} replaces the characters that the output format cannot represent. */
  public PlainHtml(Element raw, UnaryOperator<String> fit) {
    this.range = raw.range();
    this.fit = fit;
    for (Node child : raw.children()) {
      if (child instanceof Element element) {
        addElement(element);
      } else {
        HtmlScanner.split(child.text(), this::addTag, this::addText);
      }
    }
  }

  /** Returns whether a node is a {@code raw} element of HTML. */
  public static boolean isHtml(Node node) {
    return node instanceof Element raw
        && raw.tag().equals("raw")
        && raw.attribute("format").orElse("").strip().equalsIgnoreCase("html");
  }

  /** Strips leading and trailing white space, which removed tags may have left. */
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

  /** Returns whether the HTML had more than text and comments. */
  public boolean hasLeftOutTags() {
    return hasLeftOutTags;
  }

  /**
   * Returns the text that a browser would show, in paragraphs if block tags separate it, and the
   * child elements. An id becomes an empty {@code span}, and a comment a {@code comment}.
   */
  public List<Node> nodes() {
    if (!hasBlocks) {
      return run;
    }
    // A lone <li> in a paragraph still separates two words.
    return asBlocks().isEmpty() ? List.of(new Text(" ", range)) : blocks;
  }

  /** Like {@link #nodes}, with all text in paragraphs. */
  public List<Node> asBlocks() {
    endBlock();
    return blocks;
  }

  private void addElement(Element element) {
    if (Tags.of(element.tag()).isTreeBlock() || isHtml(element)) {
      endBlock();
      blocks.add(element);
    } else if (element.tag().equals("span") && element.attributes().isEmpty()) {
      run.addAll(element.children());
    } else {
      run.add(element);
    }
  }

  private void addTag(HtmlTag tag) {
    String name = tag.name();
    if (tag.isComment()) {
      addComment(tag.text());
      return;
    }
    hasLeftOutTags = true;
    if (BLOCK_SEPARATORS.contains(name)) {
      endBlock();
      isVerbatim = name.equals("pre") && tag.kind() == HtmlTag.Kind.OPENER;
    } else if (WORD_SEPARATORS.contains(name)) {
      addText(" ");
    } else if (name.equals("br")) {
      run.add(element("br", List.of()));
    } else if (name.equals("img")) {
      tag.attribute("alt")
          .filter(alt -> !alt.value().isBlank())
          .ifPresent(alt -> addText("[" + alt.value() + "]"));
    } else if (isPlaceholder(tag)) {
      addText(tag.text());
    }
    tag.id().ifPresent(id -> run.add(element("span", List.of()).withAttribute("id", id)));
  }

  /** A lone tag that is not an HTML element, as in {@code List<String>}, was meant as text. */
  private static boolean isPlaceholder(HtmlTag tag) {
    return tag.kind() == HtmlTag.Kind.OPENER
        && tag.end() - tag.start() == tag.source().length()
        && !OTHER_ELEMENTS.contains(tag.name());
  }

  private void addComment(String comment) {
    String words =
        spaced(
                comment.substring(
                    HtmlTag.COMMENT_OPENER.length(),
                    comment.length() - HtmlTag.COMMENT_CLOSER.length()))
            .strip();
    if (!words.isEmpty()) {
      run.add(element("comment", List.of(element("p", List.of(new Text(words, range))))));
    }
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

  private void endBlock() {
    if (isVerbatim) {
      endVerbatim();
    }
    List<Node> content = trimmed(run);
    if (!content.isEmpty()) {
      blocks.add(element("p", content));
    }
    run.clear();
    hasBlocks = true;
  }

  /** Elements stay in the run, since verbatim text cannot contain them. */
  private void endVerbatim() {
    StringBuilder code = new StringBuilder();
    for (Node node : run) {
      code.append(isBreak(node) ? "\n" : node instanceof Text ? node.text() : "");
    }
    run.removeIf(node -> node instanceof Text || isBreak(node));
    String lines = code.substring(code.indexOf("\n") == 0 ? 1 : 0).stripTrailing();
    if (!lines.isEmpty()) {
      blocks.add(element("pre", List.of(new Text(lines, range))));
    }
  }

  private Element element(String tag, List<Node> children) {
    return new Element(tag, Map.of(), children, range);
  }

  private static boolean isBreak(Node node) {
    return node instanceof Element element && element.tag().equals("br");
  }

  private static String spaced(String text) {
    return WHITE_SPACE.matcher(text).replaceAll(" ");
  }

  private static Set<String> names(String spaced) {
    return Set.of(spaced.split(" ", -1));
  }
}
