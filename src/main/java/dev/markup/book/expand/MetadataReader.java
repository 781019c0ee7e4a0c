package dev.markup.book.expand;

import dev.markup.book.context.BookContext;
import dev.markup.book.model.Inline;
import dev.markup.book.model.Metadata;
import dev.markup.book.model.MetadataValues;
import dev.markup.diagnostic.Code;
import dev.markup.report.Messages;
import dev.markup.text.Whitespace;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the title, author and so on. The options override the document. */
final class MetadataReader {
  private static final Map<String, String> FRONT_MATTER_NAMES =
      Map.of(
          "lang",
          "language",
          "authors",
          "author",
          "author.name",
          "author",
          "authors.name",
          "author",
          "rights",
          "copyright");

  private final BookContext context;
  private final Map<Metadata.Field, List<Inline.Text>> values = new EnumMap<>(Metadata.Field.class);
  private final Set<Metadata.Field> overridden = EnumSet.noneOf(Metadata.Field.class);
  private final Set<String> authors = new HashSet<>();
  private boolean inputHasOwnLanguage;
  private @Nullable String inputLanguage;

  MetadataReader(BookContext context) {
    this.context = context;

    context
        .options()
        .metadata()
        .forEach(
            (name, texts) ->
                texts.forEach(
                    text ->
                        add(
                            name,
                            context.characters().fit(Text.of(text), context.diagnostics()),
                            context.options().metadataSource(name))));
    overridden.addAll(values.keySet());
  }

  /**
   * In edition 2, a language in a file is that file's alone, unless it is the first of a book that
   * nothing else describes.
   */
  void startInput(boolean isFirst) {
    inputLanguage = null;
    inputHasOwnLanguage =
        context.plan().isEdition2()
            && context.plan().isBook()
            && (!isFirst
                || overridden.contains(Metadata.Field.TITLE)
                || overridden.contains(Metadata.Field.LANGUAGE));
  }

  /** Returns the language of the last input, if it is not the book's. */
  Optional<String> languageOfInput() {
    return Optional.ofNullable(inputLanguage)
        .filter(language -> !language.equals(result().language()));
  }

  /** Adds a {@code meta} element, and returns whether it was one with a name. */
  boolean add(Element meta) {
    Optional<String> name = meta.attribute("name");
    if (name.isPresent() && isFrontMatter(meta)) {
      addFrontMatter(FRONT_MATTER_NAMES.getOrDefault(name.get(), name.get()), meta);
    } else {
      name.ifPresent(given -> add(given, meta));
    }
    return name.isPresent();
  }

  static boolean isFrontMatter(Element meta) {
    return meta.attribute("format").orElse("").equals("yaml");
  }

  /** It often has keys for other programs, and each chapter may have its own date. */
  private void addFrontMatter(String name, Element meta) {
    Metadata.Field field = Metadata.Field.named(Whitespace.key(name)).orElse(null);
    boolean isOtherDate =
        field == Metadata.Field.DATE && values.containsKey(field) && !overridden.contains(field);
    if ((field == null || isOtherDate) && !context.isUntrusted()) {
      context
          .diagnostics()
          .reportOnceInFile(
              Code.UNUSED_METADATA,
              "the book has no place for this "
                  + Messages.quoted(name)
                  + ", so it is not published",
              "a book has one each of " + String.join(", ", Metadata.Field.keys()),
              meta.range());
    } else {
      add(name, meta);
    }
  }

  /**
   * Adds the attributes and definition lists of a {@code metadata} element, and returns the rest.
   */
  List<Node> addAll(Element section) {
    section
        .attributes()
        .forEach(
            (name, text) -> {
              if (!Set.of("id", "class", Labels.ATTRIBUTE, ConfiguredTags.ALIAS).contains(name)) {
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
          name = Nodes.plainText((Element) entry);
        } else if (Nodes.is(entry, "dd")) {
          add(name, (Element) entry);
        } else {
          rest.add(entry);
        }
      }
    }
    if (!Nodes.areBlank(rest)) {
      context
          .diagnostics()
          .report(
              Code.BAD_VALUE,
              "metadata holds more than a definition list; the rest is published as text",
              "write each item as an indented % name % with its value below, or as an attribute",
              section.range());
    }
    return rest;
  }

  Metadata result() {
    List<Inline.Text> title = values.get(Metadata.Field.TITLE);
    return new Metadata(Map.copyOf(values), title == null ? "" : title.get(0).text());
  }

  private void add(String name, Element value) {
    if (context.isUntrusted() && context.isFragment()) {
      context.diagnostics().reportUntrusted("metadata", value.range());
    }
    for (Node note : Nodes.notesIn(value)) {
      context
          .diagnostics()
          .report(
              Code.UNWRITABLE_ELEMENT,
              "metadata is plain text, so this note is left out",
              "move it into the text",
              note.range());
    }
    add(name, Nodes.plainText(value), value.range());
  }

  private void add(String name, String text, Range range) {
    Metadata.Field field = Metadata.Field.named(Whitespace.key(name)).orElse(null);
    if (field == null) {
      context
          .diagnostics()
          .report(
              Code.BAD_VALUE,
              "there is no metadata "
                  + Messages.quoted(name)
                  + ", so "
                  + Messages.quoted(text)
                  + " is not published",
              "use " + String.join(", ", Metadata.Field.keys()),
              range);
    } else if (field == Metadata.Field.LANGUAGE && !Metadata.isLanguage(text)) {
      context
          .diagnostics()
          .report(
              Code.BAD_VALUE,
              Messages.quoted(text) + " is not a language tag, and is ignored",
              "write one such as en or pt-BR",
              range);
    } else if (field == Metadata.Field.LANGUAGE && inputHasOwnLanguage) {
      warnIfImpossible(field, text, range);
      inputLanguage = text;
    } else if (!text.isBlank() && !overridden.contains(field)) {
      warnIfImpossible(field, text, range);
      add(field, new Inline.Text(text, range));
    }
  }

  private void warnIfImpossible(Metadata.Field field, String text, Range range) {
    if (field == Metadata.Field.DATE && MetadataValues.isImpossibleDate(text)) {
      context
          .diagnostics()
          .report(
              Code.BAD_VALUE,
              "there is no date " + Messages.quoted(text) + ", but it is printed as written",
              "correct the day or the month",
              range);
    } else if (field == Metadata.Field.LANGUAGE && MetadataValues.isImpossibleLanguage(text)) {
      context
          .diagnostics()
          .report(
              Code.BAD_VALUE,
              "there is no language " + Messages.quoted(text) + ", but it is used as written",
              "write one such as en, en-GB or pt-BR",
              range);
    }
  }

  private void add(Metadata.Field field, Inline.Text value) {
    List<Inline.Text> known = values.computeIfAbsent(field, any -> new ArrayList<>());
    if (field == Metadata.Field.AUTHOR ? authors.add(value.text()) : known.isEmpty()) {
      known.add(value);
    } else if (field != Metadata.Field.AUTHOR && !known.get(0).text().equals(value.text())) {
      context
          .diagnostics()
          .report(
              Code.CONFLICTING_DEFINITION,
              "the "
                  + field.key()
                  + " is already "
                  + Messages.quoted(known.get(0).text())
                  + ", so this one is not used",
              "remove one of them",
              value.range());
    }
  }
}
