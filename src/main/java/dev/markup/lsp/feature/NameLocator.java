package dev.markup.lsp.feature;

import dev.markup.book.expand.Nodes;
import dev.markup.lsp.analysis.SourceFile;
import dev.markup.lsp.analysis.Span;
import dev.markup.text.Urls;
import dev.markup.text.Whitespace;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds where in the source of an element a name is written. The tree has only the element's range.
 */
final class NameLocator {
  /** What comes before a name that is an id, a label or part of a URL. */
  private static final Pattern INTRODUCER =
      Pattern.compile("(?:#|(?<![\\w-])(?:id|label|name)\"?(?: *[=:] *[\"']?| ))\\z");

  private static final int MAX_INTRODUCER_LENGTH = 20;

  private final SourceFile file;
  private final Map<Span, Element> bySpan = new HashMap<>();
  private final Map<String, List<Element>> byGivenName = new HashMap<>();

  NameLocator(SourceFile file) {
    this.file = file;
    file.elements()
        .forEach(
            element -> {
              // An inner element replaces the paragraph that holds nothing else.
              bySpan.put(file.spanOf(element.range()), element);
              namesGivenBy(element)
                  .forEach(
                      name ->
                          byGivenName
                              .computeIfAbsent(Whitespace.key(name), any -> new ArrayList<>())
                              .add(element));
            });
  }

  Optional<Element> elementAt(Span span) {
    return Optional.ofNullable(bySpan.get(span));
  }

  /** Finds a label or an id, which may stand before or after what it names. */
  Optional<Span> findGiven(String name, Span target) {
    return byGivenName.getOrDefault(Whitespace.key(name), List.of()).stream()
        .map(element -> file.spanOf(element.range()))
        .min(
            Comparator.comparingInt(
                span ->
                    target.contains(span)
                        ? 0
                        : Math.min(
                            Math.abs(span.start() - target.end()),
                            Math.abs(target.start() - span.end()))))
        .map(span -> findUse(name, span))
        .orElseGet(() -> findUse(name, target));
  }

  /**
   * Finds a name that an element uses. The same word may be in its text, or in another attribute.
   */
  Optional<Span> findUse(String name, Span span) {
    List<Span> all = findAll(name, span).toList();
    Element element = bySpan.get(span);
    List<Span> candidates =
        element != null && hasInAttribute(element, name)
            ? all.stream().filter(found -> !isInContent(found, element)).toList()
            : all;
    return candidates.stream()
        .filter(
            found ->
                INTRODUCER
                    .matcher(file.text().text())
                    .region(
                        Math.max(span.start(), found.start() - MAX_INTRODUCER_LENGTH),
                        found.start())
                    .find())
        .findFirst()
        .or(() -> candidates.stream().reduce((first, second) -> second));
  }

  /** Finds each whole occurrence of a name, in any case, and however it is wrapped or escaped. */
  Stream<Span> findAll(String name, Span span) {
    if (name.isBlank()) {
      return Stream.empty();
    }
    String spelled =
        Whitespace.single(name)
            .strip()
            .codePoints()
            .mapToObj(Character::toString)
            .map(
                one ->
                    one.equals(" ")
                        ? "(?:\\s[\\s>]*+|%20|-)"
                        : "(?:\\\\?"
                            + Pattern.quote(one)
                            + "|"
                            + Pattern.quote(Urls.encoded(one))
                            + ")")
            .collect(Collectors.joining());
    String notAfter = file.hasLanguage("xml") ? "[\\w/<-]" : "[\\w\\\\/-]";
    return Pattern.compile("(?iU)(?<!" + notAfter + "|\\w[.:])" + spelled + "(?![\\w-]|[.:]\\w)")
        .matcher(file.text().text())
        .region(span.start(), span.end())
        .results()
        .map(found -> span.between(found.start(), found.end()));
  }

  private static Stream<String> namesGivenBy(Element element) {
    boolean isNameItself =
        element.tag().equals("label")
            || (element.tag().equals("item")
                && Set.of("id", "label").contains(element.attribute("key").orElse("")));
    return Stream.concat(
        isNameItself
            ? Stream.of(element.attribute("name").orElseGet(element::text))
            : Stream.empty(),
        Stream.of("id", "label").flatMap(key -> element.attribute(key).stream()));
  }

  private static boolean hasInAttribute(Element element, String name) {
    Stream<String> values =
        Stream.of("href", "id", "label", "name").flatMap(key -> element.attribute(key).stream());
    Stream<String> items =
        element.tag().equals("cite")
            ? Stream.empty()
            : element.children().stream()
                .filter(NameLocator::isCollection)
                .flatMap(collection -> ((Element) collection).children().stream())
                .map(Node::text);
    return Stream.concat(values, items)
        .anyMatch(
            value ->
                Whitespace.key(Urls.decoded(value.substring(value.indexOf('#') + 1)))
                    .equals(Whitespace.key(name)));
  }

  private boolean isInContent(Span found, Element element) {
    return element.children().stream()
        .anyMatch(
            child ->
                !isCollection(child)
                    && !child.range().equals(element.range())
                    && file.spanOf(child.range()).contains(found));
  }

  private static boolean isCollection(Node node) {
    return Nodes.is(node, "collection");
  }
}
