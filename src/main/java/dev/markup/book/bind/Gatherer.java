package dev.markup.book.bind;

import dev.markup.book.Medium;
import dev.markup.notation.Nesting;
import dev.markup.notation.Repertoire;
import dev.markup.notation.Tags;
import dev.markup.source.Reporter;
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
  private final Repertoire repertoire;
  private final Reporter unwritable;
  private final ConfiguredTags tags;
  private final Unprinted unprinted;
  private Nesting nesting = Nesting.TOP;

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
    this.repertoire = Binding.repertoire(binding.medium);
    this.unwritable = binding.medium == Medium.CHECK ? ofOneFormat -> {} : binding.faults;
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
    if (!(node instanceof Element written)) {
      String text = repertoire.fit(node, unwritable);
      includes.count(text.length());
      kept.add(text.equals(node.text()) ? node : new Text(text, node.range()));
      return;
    }
    Element element = tags.meant(written);
    if (element == null || element.tag().equals("comment") || Data.is(element)) {
      return;
    }
    unprinted.check(element);
    int definitions = element.tag().equals("link_def") || element.tag().equals("metadata") ? 1 : 0;
    openDefinitions += definitions;
    Nesting outer = nesting;
    nesting = outer.inside(element.tag());
    element = gatherInside(element);
    nesting = outer;
    openDefinitions -= definitions;
    unmarked.notice(element);
    if (element.tag().equals("include")) {
      kept.addAll(includes.read(element, nesting, this::gather));
    } else if (element.tag().equals("metadata")) {
      kept.addAll(metadata.takeFrom(element));
    } else if (!isTakenAsDefinition(element)) {
      hasSeenContents |= element.tag().equals("toc");
      hasSeenHeader |= Tags.isHeader(element.tag());

      kept.add(placed(element, written.tag()));
    }
  }

  private Node placed(Element element, String writtenTag) {
    if (isOnlyWrapper(element)) {
      return element.children().get(0);
    }
    return openDefinitions > 0 ? element : tags.withLook(element, writtenTag);
  }

  private Element gatherInside(Element element) {
    List<Node> children = new ArrayList<>(element.children().size());
    for (Node child : Neighbours.settled(element.children())) {
      add(child, children);
    }
    Map<String, String> attributes =
        repertoire.fit(Data.attributesOf(element), element, unwritable);
    boolean isSame =
        attributes.equals(element.attributes()) && areSame(children, element.children());
    return Labels.placeIn(
        isSame ? element : new Element(element.tag(), attributes, children, element.range()));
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
