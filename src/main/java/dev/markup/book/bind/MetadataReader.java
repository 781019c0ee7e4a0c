package dev.markup.book.bind;

import dev.markup.book.Inline;
import dev.markup.book.Metadata;
import dev.markup.diagnostic.Code;
import dev.markup.report.Messages;
import dev.markup.text.Whitespace;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects the title, author and so on. What the options give stands over the document's own. */
final class MetadataReader {
  private final Binding binding;
  private final Map<Metadata.Field, List<Inline.Words>> values =
      new java.util.EnumMap<>(Metadata.Field.class);
  private final Set<Metadata.Field> fixed = EnumSet.noneOf(Metadata.Field.class);
  private final Set<String> authors = new HashSet<>();

  MetadataReader(Binding binding) {
    this.binding = binding;

    binding
        .options
        .metadata()
        .forEach(
            (name, texts) ->
                texts.forEach(
                    text ->
                        add(
                            name,
                            binding.repertoire.fit(Text.of(text), binding.faults),
                            Range.NONE)));
    fixed.addAll(values.keySet());
  }

  /** Takes a {@code meta} element, and returns whether it was one with a name. */
  boolean take(Element meta) {
    meta.attribute("name").ifPresent(name -> add(name, meta));
    return meta.attribute("name").isPresent();
  }

  /**
   * Takes the attributes and definition lists of a {@code metadata} element, and returns the rest.
   */
  List<Node> takeFrom(Element section) {
    section
        .attributes()
        .forEach(
            (name, text) -> {
              if (!Set.of("id", "class", Labels.ATTRIBUTE).contains(name)) {
                add(name, Whitespace.single(text).strip(), section.range());
              }
            });
    List<Node> rest = new ArrayList<>();
    for (Node child : section.children()) {
      if (!Nodes.is(child, "dl")) {
        rest.add(child);
        continue;
      }
      String name = "";
      for (Node entry : ((Element) child).children()) {
        if (Nodes.is(entry, "dt")) {
          name = Nodes.words((Element) entry);
        } else if (Nodes.is(entry, "dd")) {
          add(name, (Element) entry);
        } else {
          rest.add(entry);
        }
      }
    }
    if (rest.stream().anyMatch(node -> !Nodes.isBlank(node))) {
      binding.faults.report(
          Code.BAD_VALUE,
          "metadata holds more than a definition list; the rest is published as text",
          "write each item as an indented % name % with its value below, or as an attribute",
          section.range());
    }
    return rest;
  }

  /** Returns the metadata, given the text of the first header. */
  Metadata finish(String firstHeader) {
    List<Inline.Words> title = values.get(Metadata.Field.TITLE);
    return new Metadata(Map.copyOf(values), title == null ? firstHeader : title.get(0).text());
  }

  private void add(String name, Element value) {
    for (Node note : Nodes.notesIn(value)) {
      binding.faults.report(
          Code.UNWRITABLE_ELEMENT,
          "metadata is plain text, so this note is left out",
          "move it into the text",
          note.range());
    }
    add(name, Nodes.words(value), value.range());
  }

  private void add(String name, String text, Range range) {
    Metadata.Field field = Metadata.Field.named(Whitespace.key(name)).orElse(null);
    if (field == null) {
      binding.faults.report(
          Code.BAD_VALUE,
          "there is no metadata "
              + Messages.quoted(name)
              + ", so "
              + Messages.quoted(text)
              + " is not published",
          "use " + String.join(", ", Metadata.Field.keys()),
          range);
    } else if (field == Metadata.Field.LANGUAGE && !Metadata.isLanguage(text)) {
      binding.faults.report(
          Code.BAD_VALUE,
          Messages.quoted(text) + " is not the tag of a language, and is ignored",
          "write one such as en or pt-BR",
          range);
    } else if (!text.isBlank() && !fixed.contains(field)) {
      add(field, new Inline.Words(text, range));
    }
  }

  private void add(Metadata.Field field, Inline.Words words) {
    List<Inline.Words> known = values.computeIfAbsent(field, any -> new ArrayList<>());
    if (field == Metadata.Field.AUTHOR ? authors.add(words.text()) : known.isEmpty()) {
      known.add(words);
    } else if (field != Metadata.Field.AUTHOR && !known.get(0).text().equals(words.text())) {
      binding.faults.report(
          Code.CONFLICTING_DEFINITION,
          "the "
              + field.key()
              + " is already "
              + Messages.quoted(known.get(0).text())
              + ", so this one is not used",
          "remove one of them",
          words.range());
    }
  }
}
