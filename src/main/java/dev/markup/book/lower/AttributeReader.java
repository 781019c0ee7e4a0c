package dev.markup.book.lower;

import dev.markup.book.context.BookContext;
import dev.markup.book.expand.ConfiguredTags;
import dev.markup.book.expand.Labels;
import dev.markup.book.expand.Nodes;
import dev.markup.book.expand.SourceExcerpt;
import dev.markup.book.model.Attributes;
import dev.markup.book.model.Metadata;
import dev.markup.book.model.Symbol;
import dev.markup.book.style.Alignment;
import dev.markup.book.style.Style;
import dev.markup.diagnostic.Code;
import dev.markup.report.Messages;
import dev.markup.schema.Tags;
import dev.markup.text.Languages;
import dev.markup.text.Whitespace;
import dev.markup.tree.Element;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives a node its anchor and its style, and keeps the attributes that are safe to pass on. */
final class AttributeReader {
  private static final String HTML_NAME = "[a-z_][a-z0-9_.-]*";
  private static final Set<String> ADDED =
      Set.of(Labels.ATTRIBUTE, ConfiguredTags.ALIAS, Nodes.HIDDEN_TERM, SourceExcerpt.IMPLIED);

  private static final List<String> KNOWN =
      List.of(
          "label",
          "title",
          "page",
          "form",
          "entry",
          "see",
          "hidden",
          "numbers",
          "mark",
          "lines",
          "region",
          "language",
          "class",
          "width");

  private final BookContext context;
  private final StyleResolver styles;

  private final boolean isBookRightToLeft;

  AttributeReader(Draft draft, StyleResolver styles) {
    this.context = draft.context();
    this.isBookRightToLeft = draft.source().metadata().isRightToLeft();
    this.styles = styles;
  }

  Attributes read(Element element, Scope scope) {
    Style style = styles.configured(element);
    if (element.attributes().isEmpty() && style == null) {
      return Attributes.NONE;
    }
    return read(element, hasName(element) ? define(element, Symbol.Kind.ELEMENT, "", scope) : null);
  }

  /** Reads the attributes of an element whose symbol the caller has defined. */
  Attributes read(Element element, @Nullable Symbol symbol) {
    Attributes attributes =
        new Attributes(
            symbol == null ? null : symbol.anchor(), styles.configured(element), html(element));
    return attributes.isEmpty() ? Attributes.NONE : attributes;
  }

  /** Returns an element without the attributes that expanding has added. */
  static Element asWritten(Element element) {
    return Nodes.withoutAttributes(element, ADDED);
  }

  static boolean hasName(Element element) {
    return element.attributes().containsKey("id") || !Labels.of(element).isEmpty();
  }

  Symbol define(Element element, Symbol.Kind kind, String title, Scope scope) {
    Symbol.Names names =
        element.attributes().isEmpty()
            ? Symbol.Names.NONE
            : new Symbol.Names(element.attribute("id").orElse(""), Labels.of(element));
    Symbol symbol =
        context.symbols().addAnchored(kind, names, title, element.range(), scope.chapter());
    symbol.setHolder(scope.passage().numbered());
    return symbol;
  }

  /** Returns the alignment that an attribute names. */
  Alignment alignment(Element element, String name) {
    return context
        .diagnostics()
        .parse(
            element.attribute(name),
            AttributeReader::parseAlignment,
            "left, center, right or justify",
            element.range())
        .orElse(Alignment.INHERITED);
  }

  private static Optional<Alignment> parseAlignment(String text) {
    String keyword = Whitespace.key(text).replace("centre", "center");
    return Stream.of(Alignment.values()).filter(one -> one.keyword().equals(keyword)).findFirst();
  }

  private Map<String, String> html(Element element) {
    if (element.attributes().isEmpty()) {
      return Map.of();
    }

    Map<String, String> kept = new LinkedHashMap<>();
    for (Map.Entry<String, String> attribute : element.attributes().entrySet()) {
      String name = attribute.getKey();
      if (name.equals("lang") || name.equals("xml:lang")) {
        context
            .diagnostics()
            .parse(
                Optional.of(attribute.getValue()),
                tag -> Optional.of(tag).filter(Metadata::isLanguage),
                "a language tag",
                element.range())
            .ifPresent(tag -> kept.put("lang", tag));
      } else if (name.equals("dir")
          && (!context.appearance().isClassic() || context.isUntrusted())) {
        context
            .diagnostics()
            .parse(
                Optional.of(attribute.getValue()),
                side -> Optional.of(side).filter(Set.of("ltr", "rtl", "auto")::contains),
                "ltr, rtl or auto",
                element.range())
            .ifPresent(side -> kept.put(name, side));
      } else if (!isInterpreted(name, element) && isWritable(name, element)) {
        kept.put(name, attribute.getValue());
      }
    }
    if (kept.containsKey("lang") && !context.appearance().isClassic()) {
      addDirection(kept);
    }
    return kept.isEmpty() ? Map.of() : kept;
  }

  /**
   * A language implies its direction, which needs saying if it or the book runs from right to left.
   */
  private void addDirection(Map<String, String> html) {
    boolean isRightToLeft = Languages.isRightToLeft(html.getOrDefault("lang", ""));
    if (isRightToLeft || isBookRightToLeft) {
      html.putIfAbsent("dir", isRightToLeft ? "rtl" : "ltr");
    }
  }

  private static boolean isInterpreted(String name, Element element) {
    return name.equals("id")
        || ADDED.contains(name)
        || Tags.of(element.tag()).attributes().contains(name);
  }

  private boolean isWritable(String name, Element element) {
    if (context.isUntrusted() && !name.equals("title")) {
      // The reader of a task list adds that class itself.
      if (!element.attribute(name).equals(Optional.of("checkbox"))) {
        context
            .diagnostics()
            .reportUntrusted("the attribute " + Messages.quoted(name), element.range());
      }
      return false;
    }
    boolean isWritable =
        Attributes.isGlobal(name) || (context.isRawWebPage() && name.matches(HTML_NAME));
    if (!isWritable && !context.capabilities().isCheck()) {
      context
          .diagnostics()
          .reportOnceInFile(
              Code.UNWRITABLE_ATTRIBUTE,
              "the attribute " + Messages.quoted(name) + " is left out, here and later",
              context
                  .diagnostics()
                  .suggest(
                      () ->
                          context.plan().hasNewTags() && !KNOWN.contains(name) ? KNOWN : List.of(),
                      name,
                      "HTML takes it under --raw, or if its name starts with data-"),
              element.range());
    }
    return isWritable;
  }
}
