package dev.markup.book.expand;

import dev.markup.book.context.BookContext;
import dev.markup.report.Reporter;
import dev.markup.schema.Nesting;
import dev.markup.schema.TagKind;
import dev.markup.schema.Tags;
import dev.markup.text.CharacterFilter;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Inserts included files, applies the configuration, and takes out all that is not published in
 * place: comments, data, labels and definitions.
 */
final class Expander {
  private final BookContext context;
  private final Includes includes;
  private final LinkDefinitions links;
  private final NoteDefinitions notes;
  private final MetadataReader metadata;
  private final UnmarkedFootnotes unmarked;
  private final ConfiguredTags configured;
  private final EmptyOutputCheck emptyOutput;
  private final PlainContent plain;
  private final EmbeddedHtml html;
  private final CharacterFilter characters;
  private final Reporter unwritable;
  private final List<String> openTags = new ArrayList<>();
  private final Set<TagKind> seen = EnumSet.noneOf(TagKind.class);

  Expander(
      BookContext context,
      Includes includes,
      LinkDefinitions links,
      NoteDefinitions notes,
      MetadataReader metadata) {
    this.context = context;
    this.includes = includes;
    this.links = links;
    this.notes = notes;
    this.metadata = metadata;
    this.unmarked = new UnmarkedFootnotes(notes);
    this.configured = new ConfiguredTags(context.tags());
    this.emptyOutput = new EmptyOutputCheck(context);
    this.html = new EmbeddedHtml(context, includes.readers());
    this.characters = context.characters();
    this.plain = new PlainContent(context, configured);
    this.unwritable = context.capabilities().isCheck() ? ignored -> {} : context.diagnostics();
  }

  boolean hasSeen(TagKind kind) {
    return seen.contains(kind);
  }

  /** Returns what is left of the top-level blocks of an input. */
  List<Node> expandInput(List<Node> blocks) {
    List<Node> kept = new ArrayList<>(expandFile(blocks));
    kept.addAll(unmarked.take());
    return kept;
  }

  private List<Node> expandFile(List<Node> blocks) {
    return Labels.attachAmong(expandAll(SiblingAttachment.apply(blocks)));
  }

  /** Returns the same list if nothing in it changes. */
  private List<Node> expandAll(List<Node> written) {
    List<Node> nodes =
        Nodes.any(written, node -> node instanceof Element element && html.converts(element))
            ? html.convert(
                written, openTags.isEmpty() ? "" : openTags.get(openTags.size() - 1), nesting())
            : written;
    CopyOnWriteNodes out = new CopyOnWriteNodes(nodes);
    for (int i = 0; i < nodes.size(); i++) {
      if (nodes.get(i) instanceof Element element) {
        expand(
            configured.respell(
                context.plan().hasNewTags() ? ClassTags.apply(element, context.tags()) : element),
            out);
      } else {
        out.add(filter((Text) nodes.get(i)));
      }
    }
    return takesCaptions() ? Captions.attach(out.result(), context.diagnostics()) : out.result();
  }

  /** In a table, a picture or a line, a caption is not a paragraph of its own. */
  private boolean takesCaptions() {
    if (!context.plan().hasNewTags()) {
      return false;
    }
    TagKind parent =
        openTags.isEmpty() ? TagKind.GROUP : Tags.of(openTags.get(openTags.size() - 1)).kind();
    return switch (parent) {
      case GROUP, QUOTE, ITEM, DEFINITION_ENTRY, LOGICAL, NOTE -> true;
      default -> false;
    };
  }

  @SuppressWarnings("ReferenceEquality")
  private Text filter(Text run) {
    String text = characters.fit(run, unwritable);
    includes.count(text.length());
    return text == run.text() ? run : new Text(text, run.range());
  }

  private void expand(Element written, CopyOnWriteNodes out) {
    Element element = configured.apply(written);
    if (element == null) {
      return;
    }
    TagKind kind = Tags.of(element.tag()).kind();
    if (kind != TagKind.CONTENTS || !element.attributes().containsKey("of")) {
      seen.add(kind);
    }
    if (kind != TagKind.AUXILIARY) {
      Element expanded = expandContent(element, kind);
      boolean isWrapper = kind == TagKind.PARAGRAPH && isOnlyWrapper(expanded);
      out.add(isWrapper ? expanded.children().get(0) : configured.markAlias(expanded, written));
    } else if (!element.tag().equals("comment") && !DataCollections.isData(element)) {
      expandAuxiliary(configured.markAlias(expandContent(element, kind), written), out);
    }
  }

  private void expandAuxiliary(Element element, CopyOnWriteNodes out) {
    List<Node> replacement =
        switch (element.tag()) {
          case "include" -> includes.read(element, nesting(), this::expandFile);
          case "metadata" -> metadata.addAll(element);
          case "meta" -> metadata.add(element) ? List.of() : List.of(element);
          case "link_def" -> links.add(element) ? List.of() : List.of(element);
          case "note_def" -> notes.add(element) ? List.of() : List.of(element);
          default -> List.of(element);
        };
    for (Node node : replacement) {
      out.add(node);
    }
  }

  private Nesting nesting() {
    Nesting nesting = Nesting.TOP;
    for (String tag : openTags) {
      nesting = nesting.inside(tag);
    }
    return nesting;
  }

  @SuppressWarnings("ReferenceEquality")
  private Element expandContent(Element element, TagKind kind) {
    List<Node> written = element.children();
    List<Node> children = written;
    long length = plain.length(written, kind == TagKind.PARAGRAPH && openTags.isEmpty());
    boolean isAnnotated = length == PlainContent.NOT_PLAIN && hasAnnotation(written);
    if (isAnnotated || written.isEmpty()) {
      emptyOutput.check(element, kind);
    }
    if (length == PlainContent.NOT_PLAIN) {
      openTags.add(element.tag());
      children = expandAll(isAnnotated ? SiblingAttachment.apply(written) : written);
      openTags.remove(openTags.size() - 1);
    } else {
      includes.count(length);
    }
    Map<String, String> attributes =
        characters.fit(
            isAnnotated ? DataCollections.attributesOf(element) : element.attributes(),
            element,
            unwritable);
    Element expanded = element;
    if (isAnnotated || children != written || attributes != element.attributes()) {
      expanded = Labels.attachIn(new Element(element.tag(), attributes, children, element.range()));
    }
    unmarked.visit(expanded, kind);
    return markIfHiddenTerm(expanded);
  }

  private Element markIfHiddenTerm(Element element) {
    return context.plan().hasNewTags()
            && Nodes.is(element, "index")
            && Nodes.isOn(element, "hidden")
        ? element.withAttribute(Nodes.HIDDEN_TERM, "true")
        : element;
  }

  /** Returns whether a node says something about its parent or its siblings. Few do. */
  private static boolean hasAnnotation(List<Node> nodes) {
    for (int i = 0; i < nodes.size(); i++) {
      if (nodes.get(i) instanceof Element element && isAnnotation(element.tag())) {
        return true;
      }
    }
    return false;
  }

  private static boolean isAnnotation(String tag) {
    return SiblingAttachment.appliesTo(tag)
        || tag.equals(Labels.TAG)
        || tag.equals(DataCollections.TAG);
  }

  /** In Markup, a block such as {@code \table{…}} can be written only inside a paragraph. */
  private static boolean isOnlyWrapper(Element paragraph) {
    List<Node> children = paragraph.children();
    return children.size() == 1
        && paragraph.attributes().isEmpty()
        && (Nodes.isBlock(children.get(0)) || Nodes.is(children.get(0), Labels.TAG));
  }
}
