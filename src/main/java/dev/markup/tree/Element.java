package dev.markup.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A tagged node. Among its children no two {@link Text} nodes are adjacent and none is empty.
 *
 * @param tag any name that is not empty; case matters
 * @param attributes string values by name, in the order given; equality ignores that order
 * @param children the content, in order
 * @param range where the element is in its input
 */
public record Element(String tag, Map<String, String> attributes, List<Node> children, Range range)
    implements Node {
  /** The tag of a document's root. */
  public static final String BODY = "body";

  /**
   * Copies the attributes and the children, joining adjacent text and dropping empty text.
   *
   * @throws IllegalArgumentException if the tag or the name of an attribute is empty
   */
  public Element {
    requireName(tag);
    attributes = copyOf(attributes);
    children = Children.copyOf(children);
    Objects.requireNonNull(range, "range");
  }

  /** Returns an element with no attributes that comes from no input. */
  public static Element of(String tag, Node... children) {
    return new Element(tag, Map.of(), List.of(children), Range.NONE);
  }

  /** Returns the value of an attribute, if the element has it. */
  public Optional<String> attribute(String name) {
    return Optional.ofNullable(attributes.get(name));
  }

  /** Returns this element with another tag. */
  public Element withTag(String newTag) {
    return new Element(newTag, attributes, children, range);
  }

  /** Returns this element with an attribute added or replaced. */
  public Element withAttribute(String name, String value) {
    Map<String, String> changed = new LinkedHashMap<>(attributes);
    changed.put(name, value);
    return new Element(tag, changed, children, range);
  }

  /** Returns this element with other children. */
  public Element withChildren(List<? extends Node> newChildren) {
    return new Element(tag, attributes, Children.copyOf(newChildren), range);
  }

  /** Returns this element and every node below it, in document order. */
  public Stream<Node> walk() {
    Stream.Builder<Node> nodes = Stream.builder();
    visit(nodes);
    return nodes.build();
  }

  /** Returns the elements with a tag, this one included, in document order. */
  public List<Element> findAll(String wantedTag) {
    List<Element> found = new ArrayList<>();
    visit(
        node -> {
          if (node instanceof Element element && element.tag.equals(wantedTag)) {
            found.add(element);
          }
        });
    return List.copyOf(found);
  }

  /**
   * Returns a copy in which each node below this element is replaced by the rule's result for it:
   * no node, one or several. Children are rewritten before their parent, and the rule's result is
   * not rewritten again.
   */
  public Element rewrite(Function<? super Node, ? extends List<? extends Node>> rule) {
    List<Node> rewritten = new ArrayList<>();
    for (Node child : children) {
      rewritten.addAll(rule.apply(child instanceof Element inner ? inner.rewrite(rule) : child));
    }
    return withChildren(rewritten);
  }

  /** Like {@link #rewrite(Function)}, for the elements with one tag. Other nodes are kept. */
  public Element rewrite(
      String wantedTag, Function<? super Element, ? extends List<? extends Node>> rule) {
    return rewrite(
        node ->
            node instanceof Element element && element.tag.equals(wantedTag)
                ? rule.apply(element)
                : List.of(node));
  }

  @Override
  public String text() {
    if (children.size() == 1) {
      return children.get(0).text();
    }
    StringBuilder text = new StringBuilder();
    visit(
        node -> {
          if (node instanceof Text run) {
            text.append(run.text());
          }
        });
    return text.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Element that
        && tag.equals(that.tag)
        && attributes.equals(that.attributes)
        && children.equals(that.children);
  }

  @Override
  public int hashCode() {
    return Objects.hash(tag, attributes, children);
  }

  /** Returns a form for debugging, such as {@code p["a ", i["b"]]}. It may change. */
  @Override
  public String toString() {
    return tag + (attributes.isEmpty() ? "" : attributes) + children;
  }

  private void visit(Consumer<Node> visitor) {
    visitor.accept(this);
    for (Node child : children) {
      if (child instanceof Element element) {
        element.visit(visitor);
      } else {
        visitor.accept(child);
      }
    }
  }

  private static Map<String, String> copyOf(Map<String, String> attributes) {
    if (attributes.isEmpty()) {
      return Map.of();
    } else if (attributes.size() == 1) {
      // It has no order to keep, and takes far less memory.
      Map<String, String> single = Map.copyOf(attributes);
      single.keySet().forEach(Element::requireName);
      return single;
    }
    Map<String, String> copy = new LinkedHashMap<>();
    attributes.forEach(
        (name, value) -> {
          requireName(name);
          copy.put(name, Objects.requireNonNull(value, name));
        });
    return Collections.unmodifiableMap(copy);
  }

  private static void requireName(String name) {
    if (name.isEmpty()) {
      throw new IllegalArgumentException("the name of a tag or an attribute cannot be empty");
    }
  }
}
