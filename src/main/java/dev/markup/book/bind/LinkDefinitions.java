package dev.markup.book.bind;

import dev.markup.diagnostic.Code;
import dev.markup.report.Messages;
import dev.markup.text.Whitespace;
import dev.markup.tree.Element;
import dev.markup.tree.Range;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The link definitions of a book. A file's own come first, then its input's, then the others. */
final class LinkDefinitions {
  private final Faults faults;
  private final Defined<Definition> defined = new Defined<>();
  private final Map<String, Definition> firsts = new HashMap<>();
  private final Map<String, Definition> rivals = new HashMap<>();
  private final Set<Definition> used = Collections.newSetFromMap(new IdentityHashMap<>());

  record Definition(String name, String url, Range range) {}

  LinkDefinitions(Faults faults) {
    this.faults = faults;
  }

  /** Takes a {@code link_def}, and returns whether it had the form of one. */
  boolean add(Element element) {
    Optional<Element> link = Nodes.child(element, "link");
    Optional<Element> url = Nodes.child(element, "url");
    if (link.isEmpty()
        || url.isEmpty()
        || Nodes.any(
            Nodes.without(Nodes.without(element.children(), link), url),
            other -> !Nodes.isBlank(other))) {
      return false;
    }
    Definition definition =
        new Definition(keyOf(link.get()), url.get().text().strip(), element.range());
    String key = Whitespace.key(definition.name);
    Definition earlier = defined.add(element.range(), key, definition);
    if (earlier == null) {
      if (!firsts.computeIfAbsent(key, any -> definition).url.equals(definition.url)) {
        rivals.putIfAbsent(key, definition);
      }
    } else if (!earlier.url.equals(definition.url)) {
      faults.report(
          Code.CONFLICTING_DEFINITION,
          "the link "
              + Messages.quoted(definition.name)
              + " is already defined"
              + Faults.at(earlier.range)
              + ", so this definition is not used",
          "remove or rename one of them",
          element.range());
    }
    return true;
  }

  /** Returns a link's {@code key}, or else its text. */
  static String keyOf(Element link) {
    return Nodes.words(Nodes.child(link, "key").orElse(link));
  }

  Optional<Definition> find(String name, Range from) {
    String key = Whitespace.key(name);
    Definition found = defined.find(from, key);
    if (found == null) {
      found = firsts.get(key);
      Definition rival = rivals.get(key);
      if (found != null && rival != null) {
        faults.report(
            Code.AMBIGUOUS_LINK,
            "the link "
                + Messages.quoted(name)
                + " is defined"
                + Faults.at(found.range)
                + " and in another way"
                + Faults.at(rival.range)
                + "; the first is used",
            "define it in this file too",
            from);
      }
    }
    Optional<Definition> result = Optional.ofNullable(found);
    result.ifPresent(used::add);
    return result;
  }

  List<String> names() {
    return defined.all().stream().map(Definition::name).toList();
  }

  void reportUnused() {
    for (Definition definition : defined.all()) {
      if (!used.contains(definition)) {
        faults.report(
            Code.UNUSED_DEFINITION,
            "no link uses the definition of " + Messages.quoted(definition.name),
            "link to it, or remove it",
            definition.range);
      }
    }
  }
}
