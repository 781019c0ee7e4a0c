package dev.markup.book.bind;

import dev.markup.book.Block;
import dev.markup.html.HtmlScanner;
import dev.markup.html.PlainHtml;
import dev.markup.text.Whitespace;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Small questions about nodes. */
final class Nodes {
  private static final Set<String> TRAILING = Set.of("sub", "sup", "br", "arg", "raw");

  private Nodes() {}

  static boolean is(Node node, String tag) {
    return node instanceof Element element && element.tag().equals(tag);
  }

  static boolean any(List<Node> nodes, Predicate<Node> test) {
    for (Node node : nodes) {
      if (test.test(node)) {
        return true;
      }
    }
    return false;
  }

  static boolean isBlank(Node node) {
    return node instanceof Text run && run.text().isBlank();
  }

  static Optional<Element> child(Element parent, String tag) {
    for (Node child : parent.children()) {
      if (is(child, tag)) {
        return Optional.of((Element) child);
      }
    }
    return Optional.empty();
  }

  /** Returns an element's children without one of them. */
  @SuppressWarnings("ReferenceEquality")
  static List<Node> without(List<Node> nodes, Optional<Element> taken) {
    List<Node> rest = new ArrayList<>(nodes.size());
    for (Node node : nodes) {
      if (node != taken.orElse(null)) {
        rest.add(node);
      }
    }
    return rest;
  }

  /** Returns the notes in an element of which only the {@link #words} are used. */
  static List<Node> notesIn(Element element) {
    List<Node> notes = new ArrayList<>();
    for (Node child : element.children()) {
      if (child instanceof Element inner) {
        notes.addAll(isMark(inner) ? List.of(inner) : notesIn(inner));
      }
    }
    return notes;
  }

  static boolean isDivider(Element element) {
    return element.tag().equals("section")
        && element.children().size() == 1
        && element.children().get(0) instanceof Text only
        && only.text().strip().equals(Block.Rule.DIVIDER);
  }

  /** Returns whether a node is code that would lose its line ends as a span. */
  static boolean isListing(Node node) {
    return is(node, "code") && node.text().indexOf('\n') >= 0;
  }

  /** Returns whether a node is text, or a span that makes sense only after other text. */
  static boolean goesOnWithLine(Node node) {
    return !(node instanceof Element element) || isMark(node) || TRAILING.contains(element.tag());
  }

  static boolean isMark(Node node) {
    return is(node, "note") || is(node, "note_ref");
  }

  static Element wrap(String tag, List<Node> children) {
    Range range = children.isEmpty() ? Range.NONE : children.get(0).range();
    return new Element(tag, Map.of(), children, range);
  }

  /** Returns the words that a reader sees in place, on one line: no notes, and no keys. */
  static String words(Element element) {
    if (element.children().size() == 1
        && element.children().get(0) instanceof Text only
        && !PlainHtml.isHtml(element)) {
      return Whitespace.single(only.text()).strip();
    }
    StringBuilder text = new StringBuilder();
    addWords(element, text);
    return Whitespace.single(text.toString()).strip();
  }

  private static void addWords(Element element, StringBuilder text) {
    for (Node child : element.children()) {
      if (child instanceof Text run && PlainHtml.isHtml(element)) {
        HtmlScanner.split(
            run.text(), tag -> text.append(tag.name().equals("br") ? " " : ""), text::append);
      } else if (child instanceof Text run) {
        text.append(run.text());
      } else if (!isMark(child) && !(is(child, "key") && is(element, "link"))) {
        String gap = Meaning.isBlock(child) || is(child, "br") || is(child, "arg") ? " " : "";
        addWords((Element) child, text.append(gap));
        text.append(gap);
      }
    }
  }
}
