package dev.markup.book.expand;

import dev.markup.html.HtmlScanner;
import dev.markup.html.RawHtml;
import dev.markup.schema.TagKind;
import dev.markup.schema.Tags;
import dev.markup.text.Whitespace;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Queries on tree nodes that expanding and lowering share. */
public final class Nodes {
  /**
   * The attribute that marks a hidden term. No markup can write it, since in edition 1 {@code
   * index} is a logical tag like any other.
   */
  public static final String HIDDEN_TERM = "hidden term";

  private Nodes() {}

  public static boolean is(Node node, String tag) {
    return node instanceof Element element && element.tag().equals(tag);
  }

  public static boolean isBlock(Node node) {
    return node instanceof Element element && Tags.of(element.tag()).kind().isBlock();
  }

  /** Returns whether a node is a note, or a reference to one. */
  public static boolean isNote(Node node) {
    TagKind kind = node instanceof Element element ? Tags.of(element.tag()).kind() : null;
    return kind == TagKind.NOTE || kind == TagKind.NOTE_REFERENCE;
  }

  public static boolean isBlank(Node node) {
    return node instanceof Text run && run.text().isBlank();
  }

  public static boolean areBlank(List<Node> nodes) {
    return !any(nodes, node -> !isBlank(node));
  }

  public static boolean any(List<Node> nodes, Predicate<Node> test) {
    for (int i = 0; i < nodes.size(); i++) {
      if (test.test(nodes.get(i))) {
        return true;
      }
    }
    return false;
  }

  public static Optional<Element> child(Element parent, String tag) {
    List<Node> children = parent.children();
    for (int i = 0; i < children.size(); i++) {
      if (children.get(i) instanceof Element child && child.tag().equals(tag)) {
        return Optional.of(child);
      }
    }
    return Optional.empty();
  }

  /** Returns a mutable copy of a list without one of its nodes. */
  @SuppressWarnings("ReferenceEquality")
  public static List<Node> without(List<Node> nodes, Optional<Element> removed) {
    List<Node> rest = new ArrayList<>(nodes.size());
    for (Node node : nodes) {
      if (node != removed.orElse(null)) {
        rest.add(node);
      }
    }
    return rest;
  }

  /** Returns the notes in an element, which its {@link #plainText} leaves out. */
  public static List<Node> notesIn(Element element) {
    List<Node> notes = new ArrayList<>();
    for (Node child : element.children()) {
      if (child instanceof Element inner) {
        notes.addAll(isNote(inner) ? List.of(inner) : notesIn(inner));
      }
    }
    return notes;
  }

  /** Returns the text that a reader sees in place, on one line: no notes, and no link keys. */
  public static String plainText(Element element) {
    if (element.children().size() == 1
        && element.children().get(0) instanceof Text only
        && !RawHtml.is(element)) {
      return Whitespace.single(only.text()).strip();
    }
    StringBuilder text = new StringBuilder();
    appendText(element, text);
    return Whitespace.single(text.toString()).strip();
  }

  private static void appendText(Element element, StringBuilder text) {
    for (Node child : element.children()) {
      if (child instanceof Text run && RawHtml.is(element)) {
        HtmlScanner.split(
            run.text(), tag -> text.append(tag.name().equals("br") ? " " : ""), text::append);
      } else if (child instanceof Text run) {
        text.append(run.text());
      } else if (!isNote(child)
          && !(is(child, "key") && is(element, "link"))
          && !isHiddenTerm(child)) {
        String gap = isBlock(child) || is(child, "br") || is(child, "arg") ? " " : "";
        appendText((Element) child, text.append(gap));
        text.append(gap);
      }
    }
  }

  public static Element withoutAttributes(Element element, Set<String> names) {
    if (element.attributes().isEmpty()) {
      return element;
    }
    Map<String, String> kept = new LinkedHashMap<>(element.attributes());
    return kept.keySet().removeAll(names)
        ? new Element(element.tag(), kept, element.children(), element.range())
        : element;
  }

  /** Returns whether a node is an entry of the index that prints nothing in place. */
  public static boolean isHiddenTerm(Node node) {
    return node instanceof Element element && element.attributes().containsKey(HIDDEN_TERM);
  }

  /** Returns whether an element has an attribute that is a switch, with any value but false. */
  public static boolean isOn(Element element, String attribute) {
    return element.attribute(attribute).filter(value -> !value.equals("false")).isPresent();
  }
}
