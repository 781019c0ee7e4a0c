package dev.markup.write.book.pdf;

import dev.markup.book.model.Anchor;
import dev.markup.book.model.Attributes;
import dev.markup.book.style.Frame;
import dev.markup.book.style.Length;
import dev.markup.layout.BoxLayout;
import dev.markup.layout.TextArea;
import dev.markup.text.Direction;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import dev.markup.tree.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Builds a tree of formatting objects. Each has the source range of its first text. */
final class FoBuilder {
  static final String KEEP_WITH_NEXT = "keep-with-next.within-column";
  static final String KEEP_TOGETHER = "keep-together.within-column";

  /** The strength of a keep. With "always", FOP would push a long chain off the page. */
  static final String IF_POSSIBLE = "1";

  private static final Set<String> NEEDED =
      Set.of("id", "border-top", "border-bottom", "padding-top");

  private final Deque<Open> open = new ArrayDeque<>();

  private boolean hasRightToLeft;

  private record Open(String name, Map<String, String> properties, List<Node> children) {}

  static String points(double length) {
    return Length.decimal(length) + "pt";
  }

  static String idOf(Anchor anchor) {
    return "a" + anchor.serial();
  }

  /** Starts an object, given the names and values of its properties in turn. */
  FoBuilder open(String name, String... properties) {
    open.push(new Open(name, new LinkedHashMap<>(), new ArrayList<>()));
    return set(properties);
  }

  /** Adds properties to the open object. An empty value adds none. */
  FoBuilder set(String... properties) {
    for (int i = 0; i < properties.length; i += 2) {
      if (!properties[i + 1].isEmpty()) {
        open.element().properties.put(properties[i], properties[i + 1]);
      }
    }
    return this;
  }

  FoBuilder anchor(Attributes attributes) {
    return set("id", attributes.target().map(FoBuilder::idOf).orElse(""));
  }

  FoBuilder lineHeight(TextArea area, String key) {
    return set("line-height", Length.decimal(area.page().theme().number(key)));
  }

  FoBuilder spaced(double before, double after) {
    return set("space-before", points(before), "space-after", points(after));
  }

  /** Gives the open block a background and a bar. They reach outside its indents by its padding. */
  FoBuilder frame(Frame frame, TextArea area, double padding) {
    if (!frame.isVisible()) {
      return this;
    }
    double bar = frame.border().isEmpty() ? 0 : Math.min(BoxLayout.BAR_WIDTH, padding);
    set(
        "start-indent",
        points(area.start() + padding),
        "end-indent",
        points(area.end() + padding),
        "background-color",
        frame.background());
    set(
        "padding-left",
        points(padding - bar),
        "padding-right",
        points(padding),
        "border-left",
        bar == 0 ? "" : points(bar) + " solid " + frame.border());
    for (String side : List.of("before", "after")) {
      set(
          "padding-" + side + ".length",
          points(padding * 0.8),
          "padding-" + side + ".conditionality",
          "retain");
    }
    return this;
  }

  FoBuilder text(String text, Range range) {
    hasRightToLeft |= Direction.hasRightToLeft(text);
    open.element().children.add(new Text(text, range));
    return this;
  }

  FoBuilder add(Element finished) {
    open.element().children.add(finished);
    return this;
  }

  FoBuilder close() {
    return close(Range.NONE);
  }

  /**
   * Ends the open object. FOP loses the text that follows a block of no height in a list, so an
   * empty block is dropped or, if it is a target or a rule, given a line too small to see.
   */
  FoBuilder close(Range range) {
    Open object = open.element();
    if (object.name.equals("block") && object.children.stream().allMatch(FoBuilder::isInvisible)) {
      if (object.children.isEmpty() && Collections.disjoint(object.properties.keySet(), NEEDED)) {
        open.pop();
        return this;
      }
      set("font-size", "0.1pt").text("\u00a0", Range.NONE);
    }
    Element closed = finish(range);
    if (hasRightToLeft && object.name.equals("block")) {
      closed = Hyphenation.preventIfBidirectional(closed);
    }
    open.element().children.add(closed);
    return this;
  }

  /** Ends an object that must hold a block, even if it has no content. */
  FoBuilder closeContainer() {
    return open.element().children.isEmpty()
        ? open("block").text("\u00a0", Range.NONE).close().close()
        : close();
  }

  /** Ends the open object, and returns it in place of adding it to another. */
  Element detach() {
    return finish(Range.NONE);
  }

  private static boolean isInvisible(Node node) {
    return node instanceof Element element
        ? Set.of("leader", "inline", "basic-link").contains(element.tag())
            && element.children().stream().allMatch(FoBuilder::isInvisible)
        : node.text().chars().allMatch(c -> c == ' ');
  }

  private Element finish(Range given) {
    Open object = open.pop();
    Range range = given;
    for (int i = 0; !range.hasPosition() && i < object.children.size(); i++) {
      range = object.children.get(i).range();
    }
    return new Element(object.name, object.properties, object.children, range);
  }
}
