package dev.markup.read.commonmark;

import dev.markup.diagnostic.Code;
import dev.markup.read.NestingLimit;
import dev.markup.report.Messages;
import dev.markup.schema.Nesting;
import dev.markup.schema.TagKind;
import dev.markup.schema.Tags;
import dev.markup.source.Edition;
import dev.markup.source.Source;
import dev.markup.source.SourceSpan;
import dev.markup.text.Whitespace;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.ext.gfm.strikethrough.Strikethrough;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableBody;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.ext.task.list.items.TaskListItemMarker;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.BulletList;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.ListBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.jspecify.annotations.Nullable;

/**
 * Converts the library's tree to ours, with the tags that Markdown Extra has for the same things.
 */
final class NodeConverter {
  private static final Map<Class<?>, String> TAGS =
      Map.ofEntries(
          Map.entry(Paragraph.class, "p"),
          Map.entry(BlockQuote.class, "blockquote"),
          Map.entry(BulletList.class, "ul"),
          Map.entry(OrderedList.class, "ol"),
          Map.entry(ListItem.class, "li"),
          Map.entry(Emphasis.class, "em"),
          Map.entry(StrongEmphasis.class, "strong"),
          Map.entry(Strikethrough.class, "s"),
          Map.entry(Link.class, "link"),
          Map.entry(Image.class, "img"),
          Map.entry(FootnoteDefinition.class, "note_def"),
          Map.entry(TableBlock.class, "table"),
          Map.entry(TableHead.class, "thead"),
          Map.entry(TableBody.class, "tbody"),
          Map.entry(TableRow.class, "tr"));

  private static final Pattern FALSE_MARKER = Pattern.compile("(#{1,6}|[-+*]|\\d{1,9}[.)])\u00a0");
  private static final Pattern NOTE_MARK = Pattern.compile("\\[\\^\\w++]");

  private final Source source;
  private final Positions positions;
  private final int depthLimit;
  private final boolean isGfm;
  private final GitHubRules gitHub = new GitHubRules();
  private final LinkUses links;
  private boolean isTooDeep;

  NodeConverter(Source source, Positions positions, int depthLimit, boolean isGfm) {
    this.source = source;
    this.positions = positions;
    this.depthLimit = depthLimit;
    this.isGfm = isGfm;
    this.links = new LinkUses(source);
  }

  List<Node> convertTopLevel(org.commonmark.node.Node block) {
    List<Node> nodes = new ArrayList<>(1);
    add(block, Nesting.TOP, nodes);
    return nodes;
  }

  void finish() {
    links.reportUnused();
  }

  private void add(org.commonmark.node.Node node, Nesting around, List<Node> out) {
    SourceSpan place = positions.of(node);
    if (node instanceof org.commonmark.node.Text run) {
      warnOfUndefinedNote(run.getLiteral(), place);
      warnOfNoBreakSpace(run, place);
      out.add(new Text(run.getLiteral(), place.range()));
    } else if (node instanceof SoftLineBreak) {
      out.add(new Text(" ", place.range()));
    } else if (node instanceof LinkReferenceDefinition definition) {
      links.define(definition, place);
    } else {
      addElement(node, place, around, out);
    }
  }

  private void addElement(
      org.commonmark.node.Node node, SourceSpan place, Nesting around, List<Node> out) {
    String tag = tagOf(node);
    Element literal = tag == null ? Literals.convert(node, place.range(), isGfm) : null;
    Nesting inside = around.inside(literal != null ? literal.tag() : String.valueOf(tag));
    if (inside.levels() > depthLimit || (tag == null && literal == null)) {
      addFlattened(node, place, out);
    } else if (literal != null) {
      warnIfUnclosed(node, place);
      out.add(needingEdition(literal));
    } else if (node.getParent().getParent() instanceof ListBlock list
        && list.isTight()
        && node instanceof Paragraph) {
      out.addAll(childrenOf(node, around));
    } else {
      Map<String, String> attributes = attributesOf(node, place);
      List<Node> children = node instanceof Image ? List.of() : childrenOf(node, inside);
      Element element =
          new Element(Objects.requireNonNull(tag), attributes, children, place.range());
      out.add(isGfm ? asOnGitHub(node, element, place) : element);
    }
  }

  private List<Node> childrenOf(org.commonmark.node.Node parent, Nesting nesting) {
    // The library puts a task's box before its paragraph.
    if (parent.getFirstChild() instanceof TaskListItemMarker box
        && parent instanceof ListItem
        && box.getNext() instanceof Paragraph task) {
      task.prependChild(new org.commonmark.node.Text(" "));
      task.prependChild(box);
    }
    List<Node> children = new ArrayList<>();
    for (var child = parent.getFirstChild(); child != null; child = child.getNext()) {
      add(child, nesting, children);
    }
    return children;
  }

  private static @Nullable String tagOf(org.commonmark.node.Node node) {
    if (node instanceof Heading heading) {
      return "h" + heading.getLevel();
    } else if (node instanceof TableCell cell) {
      return cell.isHeader() ? "th" : "td";
    }
    return TAGS.get(node.getClass());
  }

  private Map<String, String> attributesOf(org.commonmark.node.Node node, SourceSpan place) {
    if (node instanceof Link link) {
      return links.use("href", link.getDestination(), link.getTitle(), place);
    } else if (node instanceof Image image) {
      Map<String, String> attributes =
          links.use("src", image.getDestination(), image.getTitle(), place);
      attributes.put("alt", Literals.textOf(image));
      return attributes;
    } else if (node instanceof OrderedList list && list.getMarkerStartNumber() != 1) {
      return Map.of("start", list.getMarkerStartNumber().toString());
    } else if (node instanceof TableCell cell && cell.getAlignment() != null) {
      return Map.of("align", cell.getAlignment().name().toLowerCase(Locale.ROOT));
    } else if (node instanceof FootnoteDefinition note) {
      return Map.of("name", Whitespace.key(note.getLabel()));
    }
    return Map.of();
  }

  private Node asOnGitHub(org.commonmark.node.Node node, Element element, SourceSpan place) {
    if (node instanceof Heading) {
      return gitHub.withId(element);
    } else if (node instanceof BlockQuote && node.getFirstChild() instanceof Paragraph first) {
      SourceSpan start = positions.of(first);
      return needingEdition(
          GitHubRules.asAlert(
              element, start.first().subSequence(start.start(), start.first().length())));
    } else if (node instanceof TableRow) {
      return ExcessCells.addTo(element, place, source);
    }
    boolean isOnlyFormula =
        node instanceof Paragraph
            && element.children().size() == 1
            && node.getFirstChild() instanceof Formula formula
            && formula.isDisplayed;
    return isOnlyFormula ? element.children().get(0) : element;
  }

  /** Formulas and alerts have tags that mean nothing in edition 1. */
  private Element needingEdition(Element element) {
    if (Tags.of(element.tag()).kind() == TagKind.LOGICAL) {
      source.requireEdition(Edition.NEW_TAGS);
    }
    return element;
  }

  /** Text with an escape is shorter than its source. */
  private void warnOfUndefinedNote(String text, SourceSpan place) {
    if (isGfm && text.contains("[^") && text.length() == place.length()) {
      NOTE_MARK
          .matcher(text)
          .results()
          .forEach(
              mark ->
                  report(
                      Code.UNDEFINED_NOTE,
                      place
                          .first()
                          .sourceSpan(place.start() + mark.start(), place.start() + mark.end()),
                      "the note "
                          + Messages.shown(mark.group())
                          + " is not written in this file, so it stays text",
                      "write it, or correct the name; for plain brackets, write \\["));
    }
  }

  private void warnIfUnclosed(org.commonmark.node.Node node, SourceSpan place) {
    if (node instanceof FencedCodeBlock code && code.getClosingFenceLength() == null) {
      report(
          Code.UNCLOSED_CODE_BLOCK,
          place,
          "no line closes this fence, so the code runs to the end of what contains it",
          "end it with a fence that is at least as long");
    } else if (node instanceof MathBlockParser.Display display && !display.isClosed) {
      report(
          Code.UNCLOSED_FORMULA,
          place,
          "no $$ closes this formula, so it runs to the end of what contains it",
          "end it with a line $$");
    }
  }

  private void addFlattened(org.commonmark.node.Node node, SourceSpan place, List<Node> out) {
    if (!isTooDeep) {
      isTooDeep = true;
      source.diagnostics().add(NestingLimit.passedAt(place, depthLimit));
    }
    out.add(new Text(Literals.textOf(node), place.range()));
  }

  private void report(Code code, SourceSpan place, String message, String fix) {
    source.diagnostics().add(place.diagnostic(code, message, fix));
  }

  /** It looks at the source, where an escape or an entity shows that the writer means it. */
  private void warnOfNoBreakSpace(org.commonmark.node.Text run, SourceSpan place) {
    boolean startsLine =
        run.getParent() instanceof Paragraph
            && (run.getPrevious() == null || run.getPrevious() instanceof SoftLineBreak);
    if (startsLine && FALSE_MARKER.matcher(place.text()).lookingAt()) {
      report(
          Code.MARKER_WITHOUT_SPACE,
          place,
          "a no-break space follows this marker, so it is text",
          "use a plain space");
    }
  }
}
