package dev.markup.cli.job;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.diagnostic.Excerpt;
import dev.markup.diagnostic.Severity;
import dev.markup.notation.PositionAttribute;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import dev.markup.tree.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Carries the ranges of a tree through another program, as {@code sourcepos} attributes. */
final class SourcePositions {
  private static final Pattern MESSAGE =
      Pattern.compile("(?:(.*?:\\d+:\\d+-\\d+:\\d+): )?(error|warning|info): (.*)");

  /**
   * Several elements can have one position: a wrapper and its content, or a file included twice.
   */
  private final Map<String, Queue<Element>> originals = new HashMap<>();

  private final Set<String> writtenByAuthor = new HashSet<>();
  private Range ofRoot = Range.NONE;

  Element addTo(Element root) {
    ofRoot = root.range();
    return root.withChildren(root.children().stream().map(this::withPosition).toList());
  }

  Element restore(Element root) {
    return new Element(
        root.tag(),
        root.attributes(),
        root.children().stream().map(node -> restore(node, null)).toList(),
        ofRoot);
  }

  /** Converts a line of standard error. One with no severity is only information. */
  Diagnostic diagnosticOf(String line) {
    Matcher parts = MESSAGE.matcher(line);
    if (!parts.matches()) {
      return new Diagnostic(Severity.INFO, Code.CUSTOM, line, "", Range.NONE, Excerpt.NONE);
    }
    Queue<Element> named = originals.get(parts.group(1));
    return new Diagnostic(
        Severity.valueOf(parts.group(2).toUpperCase(Locale.ROOT)),
        Code.CUSTOM,
        parts.group(3),
        "",
        named == null ? Range.NONE : named.element().range(),
        Excerpt.NONE);
  }

  private Node withPosition(Node node) {
    if (!(node instanceof Element element)) {
      return node;
    }
    Optional<String> own = element.attribute(PositionAttribute.NAME);
    own.ifPresent(writtenByAuthor::add);
    Element marked = element;
    if (own.isEmpty() && !element.range().file().isEmpty()) {
      String position =
          element.range().file() + ":" + PositionAttribute.linesAndColumns(element.range());
      originals.computeIfAbsent(position, any -> new ArrayDeque<>(1)).add(element);
      marked = element.withAttribute(PositionAttribute.NAME, position);
    }
    return marked.withChildren(element.children().stream().map(this::withPosition).toList());
  }

  private Node restore(Node node, @Nullable Node before) {
    if (!(node instanceof Element element)) {
      return before != null && node.equals(before) ? before : Text.of(node.text());
    }
    String position = element.attribute(PositionAttribute.NAME).orElse("");
    Queue<Element> candidates = originals.get(position);
    Element original =
        candidates == null
            ? null
            : candidates.size() > 1 ? candidates.remove() : candidates.element();
    List<Node> twins = original == null ? List.of() : original.children();
    List<Node> children = new ArrayList<>();
    for (Node child : element.children()) {
      children.add(
          restore(child, children.size() < twins.size() ? twins.get(children.size()) : null));
    }
    return new Element(
        element.tag(),
        writtenByAuthor.contains(position)
            ? element.attributes()
            : PositionAttribute.removeFrom(element.attributes()),
        children,
        original == null ? Range.NONE : original.range());
  }
}
