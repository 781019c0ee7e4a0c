package dev.markup.write.tree.markup;

import dev.markup.notation.Indentation;
import dev.markup.read.markup.BlockSyntax;
import dev.markup.read.markup.Dialect;
import dev.markup.read.markup.Syntax;
import dev.markup.read.markup.TagNames;
import dev.markup.schema.MarkupForm;
import dev.markup.schema.Tags;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.net.URL;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Selects the syntax that an element fits in. If its tag's usual form does not fit, a {@code ##}
 * section can express nearly anything.
 */
final class FormSelector {
  private static final Pattern DEFINITION_LIST = Pattern.compile("(?:td?+)++");
  private static final Pattern URL = Pattern.compile("[^<>\n]*+");

  private final Set<String> subdocuments;
  private final Dialect dialect;
  private final TagNames names;
  private final ConstructSelector constructs;

  FormSelector(
      Set<String> subdocuments, Dialect dialect, TagNames names, ConstructSelector constructs) {
    this.subdocuments = subdocuments;
    this.dialect = dialect;
    this.names = names;
    this.constructs = constructs;
  }

  BlockSyntax syntaxOf(Element element, boolean precedesCloser) {
    MarkupForm own = Tags.of(element.tag()).form();
    boolean fits = element.attributes().isEmpty() && fits(element, own, precedesCloser);
    if (fits && own != MarkupForm.VERBATIM) {
      return own == MarkupForm.HEADING
          ? dialect.constructs().heading(Tags.of(element.tag()).level())
          : dialect.constructs().standard(own);
    } else if (dialect.edition() > 1 && PipeTable.fits(element, this::fitsOneLine)) {
      return dialect.constructs().standard(MarkupForm.TABLE);
    }
    return constructs
        .forBlock(element, this::fitsOneLine)
        .orElseGet(() -> fits ? BlockSyntax.of(own) : sectionFor(element));
  }

  BlockSyntax sectionFor(Element element) {
    boolean isLine = !hasOnlyBlocks(element) && fitsOneLine(element);
    BlockSyntax section =
        dialect.constructs().standard(isLine ? MarkupForm.LINE_SECTION : MarkupForm.SECTION);
    String attributes = dialect.edition() > 1 ? AttributeList.of(element.attributes()) : "";
    return section.withOpener(section.opener() + " " + names.swap(element.tag()) + attributes);
  }

  boolean fitsOneLine(Element element) {
    return element.children().stream().allMatch(this::staysOnItsLine);
  }

  static boolean hasChildElements(Element element) {
    return element.children().stream().anyMatch(Element.class::isInstance);
  }

  static boolean hasTag(Node node, String tag) {
    return node instanceof Element element && element.tag().equals(tag);
  }

  /** Like {@link #hasTag}, for an element without attributes. */
  static boolean isBare(Node node, String tag) {
    return hasTag(node, tag) && ((Element) node).attributes().isEmpty();
  }

  private boolean fits(Element element, MarkupForm form, boolean precedesCloser) {
    List<Node> children = element.children();
    return !children.isEmpty()
        && switch (form) {
          case PARAGRAPH, HEADING ->
              !WhitespaceTrimmer.trimmed(element, form, precedesCloser).children().isEmpty();
          case QUOTE ->
              !Indentation.holdsText(element)
                  && syntaxOf((Element) children.get(0), false).form().startsAtBase();
          case LIST -> children.stream().allMatch(child -> isBare(child, "li"));
          case DEFINITION_LIST -> DEFINITION_LIST.matcher(childKinds(children)).matches();
          case VERBATIM -> isVerbatim(element);
          case LINK_DEFINITION -> isLinkDefinition(children);
          case DIVIDER -> children.equals(List.of(Text.of(String.valueOf(Syntax.DIVIDER))));
          default -> false;
        };
  }

  private String childKinds(List<Node> children) {
    return children.stream().map(this::childKind).collect(Collectors.joining());
  }

  /** Returns t for what can be a term, d for what can be a definition, and ? for anything else. */
  private String childKind(Node part) {
    if (isBare(part, "dd")) {
      return ((Element) part).children().isEmpty() ? "?" : "d";
    }
    boolean isTerm =
        isBare(part, "dt")
            && fitsOneLine((Element) part)
            && !WhitespaceTrimmer.trimmed((Element) part, MarkupForm.TERM, false)
                .children()
                .isEmpty();
    return isTerm ? "t" : "?";
  }

  /** Verbatim text drops tags, so a {@code pre} with tags uses it only if no section keeps them. */
  private boolean isVerbatim(Element pre) {
    boolean fitsSection = hasChildElements(pre) && (hasOnlyBlocks(pre) || fitsOneLine(pre));
    return !fitsSection && !WhitespaceTrimmer.verbatim(pre.text()).isEmpty();
  }

  private boolean isLinkDefinition(List<Node> children) {
    return children.size() == 2
        && isBare(children.get(0), "link")
        && fitsOneLine((Element) children.get(0))
        && isBare(children.get(1), "url")
        && !hasChildElements((Element) children.get(1))
        && URL.matcher(children.get(1).text()).matches();
  }

  static boolean hasOnlyBlocks(Element element) {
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
        && Tags.of(only.tag()).form().isProse()
        && only.attributes().isEmpty()
        && !only.children().isEmpty()
        && fitsOneLine(only);
  }
}
