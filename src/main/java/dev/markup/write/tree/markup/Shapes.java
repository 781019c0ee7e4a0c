package dev.markup.write.tree.markup;

import dev.markup.notation.Indentation;
import dev.markup.read.markup.Syntax;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.net.URL;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Tells which syntax an element fits in. If its tag's own does not serve, a {@code ##} section can
 * say nearly anything.
 */
final class Shapes {
  private static final Pattern DEFINITION_LIST = Pattern.compile("(?:td?+)++");
  private static final Pattern URL = Pattern.compile("[^<>\n]*+");

  private final Set<String> subdocuments;

  Shapes(Set<String> subdocuments) {
    this.subdocuments = subdocuments;
  }

  Form formOf(Element element, boolean meetsCloser) {
    Form own = Form.of(element.tag());
    return fits(element, own, meetsCloser) ? own : sectionFor(element);
  }

  Form sectionFor(Element element) {
    return !holdsOnlyBlocks(element) && fitsOneLine(element) ? Form.LINE_SECTION : Form.SECTION;
  }

  boolean fitsOneLine(Element element) {
    return element.children().stream().allMatch(this::staysOnItsLine);
  }

  static boolean holdsTags(Element element) {
    return element.children().stream().anyMatch(Element.class::isInstance);
  }

  static boolean has(Node node, String tag) {
    return node instanceof Element element && element.tag().equals(tag);
  }

  private boolean fits(Element element, Form form, boolean meetsCloser) {
    List<Node> children = element.children();
    return !children.isEmpty()
        && switch (form) {
          case PARAGRAPH, HEADER ->
              !Trimming.trimmed(element, form, meetsCloser).children().isEmpty();
          case QUOTE ->
              !Indentation.holdsText(element)
                  && formOf((Element) children.get(0), false).startsAtBase();
          case LIST -> children.stream().allMatch(child -> has(child, "li"));
          case DEFINITION_LIST -> DEFINITION_LIST.matcher(initialsOfParts(children)).matches();
          case VERBATIM -> isVerbatim(element);
          case LINK_DEFINITION -> isLinkDefinition(children);
          case DIVIDER -> children.equals(List.of(Text.of(String.valueOf(Syntax.DIVIDER))));
          default -> false;
        };
  }

  private String initialsOfParts(List<Node> children) {
    return children.stream().map(this::initialOf).collect(Collectors.joining());
  }

  /** Returns t for what can be a term, d for what can be a definition, and ? for anything else. */
  private String initialOf(Node part) {
    if (has(part, "dd")) {
      return ((Element) part).children().isEmpty() ? "?" : "d";
    }
    boolean isTerm =
        has(part, "dt")
            && fitsOneLine((Element) part)
            && !Trimming.trimmed((Element) part, Form.TERM, false).children().isEmpty();
    return isTerm ? "t" : "?";
  }

  /** Verbatim text drops tags, so it takes those only if no section could keep them. */
  private boolean isVerbatim(Element pre) {
    boolean sectionServes = holdsTags(pre) && (holdsOnlyBlocks(pre) || fitsOneLine(pre));
    return !sectionServes && !Trimming.verbatim(pre.text()).isEmpty();
  }

  private boolean isLinkDefinition(List<Node> children) {
    return children.size() == 2
        && has(children.get(0), "link")
        && fitsOneLine((Element) children.get(0))
        && has(children.get(1), "url")
        && !holdsTags((Element) children.get(1))
        && URL.matcher(children.get(1).text()).matches();
  }

  private static boolean holdsOnlyBlocks(Element element) {
    return !Indentation.holdsText(element)
        && element.children().stream().anyMatch(child -> Indentation.isBlock((Element) child));
  }

  private boolean staysOnItsLine(Node node) {
    if (!(node instanceof Element span)) {
      return node.text().indexOf('\n') < 0;
    } else if (!subdocuments.contains(span.tag()) || span.children().isEmpty()) {
      return fitsOneLine(span);
    }
    return span.children().size() == 1
        && span.children().get(0) instanceof Element only
        && Form.of(only.tag()).isProse()
        && !only.children().isEmpty()
        && fitsOneLine(only);
  }
}
