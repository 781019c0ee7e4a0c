package dev.markup.book.bind;

import dev.markup.report.Reporter;
import dev.markup.schema.Nesting;
import dev.markup.text.CharacterFilter;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The first pass. It brings in what is included, applies the configuration, and takes out all that
 * is not published where it stands: comments, data, labels and definitions.
 */
final class Gatherer {

  private final Includes includes;
  private final Links links;
  private final Notes notes;
  private final UnmarkedFootnotes unmarked;
  private final MetadataReader metadata;
  private final CharacterFilter repertoire;
  private final Reporter unwritable;
  private final ConfiguredTags tags;
  private final Unprinted unprinted;
  private final List<String> openTags = new ArrayList<>();

  /** How many definitions are open. They are known by their form, which a look would change. */
  private int openDefinitions;

  private boolean hasSeenContents;
  private boolean hasSeenHeader;

  Gatherer(Binding binding, Includes includes, Links links, Notes notes, MetadataReader metadata) {

    this.includes = includes;
    this.tags = new ConfiguredTags(binding);
    this.unprinted = new Unprinted(binding);
    this.links = links;
    this.notes = notes;
    this.unmarked = new UnmarkedFootnotes(notes);
    this.metadata = metadata;
    this.repertoire = binding.repertoire;
    this.unwritable = binding.medium.isWritten() ? binding.faults : ofOneFormat -> {};
  }

  boolean hasSeenContents() {
    return hasSeenContents;
  }

  boolean hasSeenHeader() {
    return hasSeenHeader;
  }

  /** Returns what is left of the top-level blocks of an input. */
  List<Node> gatherInput(List<Node> blocks) {
    List<Node> kept = gather(blocks);
    kept.addAll(unmarked.take());
    return kept;
  }

  private List<Node> gather(List<Node> blocks) {
    List<Node> kept = new ArrayList<>(blocks.size());
    for (Node block : Neighbours.settled(blocks)) {
      add(block, kept);
    }
    return Labels.placeAmong(kept);
  }

  private void add(Node node, List<Node> kept) {
    if (node instanceof Text run) {
      kept.add(fitted(run));
    } else {
      addElement((Element) node, kept);
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private Text fitted(Text run) {
    String text = repertoire.fit(run, unwritable);
    includes.count(text.length());
    return text == run.text() ? run : new Text(text, run.range());
  }

  private void addElement(Element written, List<Node> kept) {
    Element element = tags.meant(written);
    if (element == null) {
      return;
    }
    Meaning meaning = Meaning.of(element.tag());
    if (meaning != Meaning.AUXILIARY) {
      hasSeenContents |= meaning == Meaning.CONTENTS;
      hasSeenHeader |= meaning == Meaning.HEADER;
      boolean isDone = meaning == Meaning.EMPHASIS && countIfOnlyFitText(element);
      kept.add(placed(isDone ? element : gatherInside(element, meaning), written.tag()));
    } else if (!element.tag().equals("comment") && !Data.is(element)) {
      addAuxiliary(element, written.tag(), kept);
    }
  }

  private void addAuxiliary(Element meant, String writtenTag, List<Node> kept) {
    int definitions = meant.tag().equals("link_def") || meant.tag().equals("metadata") ? 1 : 0;
    openDefinitions += definitions;
    Element element = gatherInside(meant, Meaning.AUXILIARY);
    openDefinitions -= definitions;
    if (element.tag().equals("include")) {
      kept.addAll(includes.read(element, nesting(), this::gather));
    } else if (element.tag().equals("metadata")) {
      kept.addAll(metadata.takeFrom(element));
    } else if (!isTakenAsDefinition(element)) {
      kept.add(placed(element, writtenTag));
    }
  }

  private Nesting nesting() {
    Nesting nesting = Nesting.TOP;
    for (String tag : openTags) {
      nesting = nesting.inside(tag);
    }
    return nesting;
  }

  private Node placed(Element element, String writtenTag) {
    if (isOnlyWrapper(element)) {
      return element.children().get(0);
    }
    return openDefinitions > 0 ? element : tags.withLook(element, writtenTag);
  }

  private Element gatherInside(Element element, Meaning meaning) {
    boolean isAnnotated = holdsAnnotation(element);
    if (isAnnotated || element.children().isEmpty()) {
      unprinted.check(element, meaning);
    }
    List<Node> children = new ArrayList<>(element.children().size());
    openTags.add(element.tag());
    for (Node child : isAnnotated ? Neighbours.settled(element.children()) : element.children()) {
      add(child, children);
    }
    openTags.remove(openTags.size() - 1);
    Map<String, String> attributes =
        repertoire.fit(
            isAnnotated ? Data.attributesOf(element) : element.attributes(), element, unwritable);
    boolean isSame =
        attributes.equals(element.attributes()) && areSame(children, element.children());
    Element gathered =
        isSame ? element : new Element(element.tag(), attributes, children, element.range());
    gathered = isSame && !isAnnotated ? gathered : Labels.placeIn(gathered);
    unmarked.notice(gathered, meaning);
    return gathered;
  }

  /** Most spans are some clean text and no more, so there is nothing in them to gather. */
  private boolean countIfOnlyFitText(Element span) {
    List<Node> children = span.children();
    if (children.size() == 1
        && children.get(0) instanceof Text only
        && span.attributes().isEmpty()
        && repertoire.carries(only.text())) {
      includes.count(only.text().length());
      return true;
    }
    return false;
  }

  /**
   * Returns whether a child says something of its holder or its neighbours. Few elements have one.
   */
  private static boolean holdsAnnotation(Element element) {
    for (Node child : element.children()) {
      if (child instanceof Element inner && isAnnotation(inner.tag())) {
        return true;
      }
    }
    return false;
  }

  private static boolean isAnnotation(String tag) {
    return Neighbours.isConcern(tag) || tag.equals(Labels.TAG) || tag.equals(Data.TAG);
  }

  private boolean isTakenAsDefinition(Element element) {
    return switch (element.tag()) {
      case "link_def" -> links.define(element);
      case "note_def" -> notes.define(element);
      case "meta" -> metadata.take(element);
      default -> false;
    };
  }

  /** In Markup, a block such as {@code \table{…}} can be written only as a paragraph. */
  private static boolean isOnlyWrapper(Element element) {
    return element.tag().equals("p")
        && element.attributes().isEmpty()
        && element.children().size() == 1
        && (Meaning.isBlock(element.children().get(0))
            || Nodes.is(element.children().get(0), "label"));
  }

  /** An element that did not change is kept, so most of a tree is never copied. */
  @SuppressWarnings("ReferenceEquality")
  private static boolean areSame(List<Node> these, List<Node> those) {
    boolean same = these.size() == those.size();
    for (int i = 0; same && i < these.size(); i++) {
      same = these.get(i) == those.get(i);
    }
    return same;
  }
}
