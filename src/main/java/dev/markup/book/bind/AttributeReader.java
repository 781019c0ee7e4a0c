package dev.markup.book.bind;

import dev.markup.book.Alignment;
import dev.markup.book.Anchor;
import dev.markup.book.Attributes;
import dev.markup.book.Metadata;
import dev.markup.diagnostic.Code;
import dev.markup.report.Messages;
import dev.markup.text.Whitespace;
import dev.markup.tree.Element;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Gives an element its anchor, and keeps those of its attributes that are safe to pass on. */
final class AttributeReader {
  private static final String NAME = "[a-z_][a-z0-9_.-]*";

  private static final Set<String> OF_PICTURE =
      Set.of("src", "alt", "description", "type", "width", "height", "float", "loop", "autoplay");

  /** The attributes that publishing reads itself, by tag. */
  private static final Map<String, Set<String>> MEANINGFUL =
      Map.ofEntries(
          Map.entry("pre", Set.of("language", "options")),
          Map.entry("ol", Set.of("start")),
          Map.entry("li", Set.of("value")),
          Map.entry("th", Set.of("align")),
          Map.entry("td", Set.of("align")),
          Map.entry("align", Set.of("to")),
          Map.entry("attribution", Set.of("to")),
          Map.entry("span", Set.of("font", "color", "size", "href")),
          Map.entry("link", Set.of("href")),
          Map.entry("img", OF_PICTURE),
          Map.entry("image", OF_PICTURE),
          Map.entry("embed", OF_PICTURE),
          Map.entry("note_ref", Set.of("name")),
          Map.entry("note_def", Set.of("name")),
          Map.entry("raw", Set.of("format")));

  private final Binding binding;

  AttributeReader(Binding binding) {
    this.binding = binding;
  }

  static boolean isOn(Element element, String name) {
    return element.attribute(name).filter(value -> !value.equals("false")).isPresent();
  }

  Attributes read(Element element) {
    if (element.attributes().isEmpty()) {
      return Attributes.NONE;
    }
    Anchor anchor = null;
    if (element.attributes().containsKey("id") || !Labels.of(element).isEmpty()) {
      anchor = binding.anchors.of(element);
    }
    Attributes own = new Attributes(anchor, html(element));
    return own.isEmpty() ? Attributes.NONE : own;
  }

  /** Like {@link #read}, for a header, which always has an anchor. */
  Attributes readHeader(Element header) {
    return new Attributes(binding.anchors.ofHeader(header), html(header));
  }

  /** Returns the alignment that an attribute names. */
  Alignment alignment(Element element, String name) {
    Function<String, Optional<Alignment>> parser =
        word ->
            Stream.of(Alignment.values())
                .filter(one -> one.word().equals(Whitespace.key(word).replace("centre", "center")))
                .findFirst();
    return binding
        .faults
        .checked(element.attribute(name), parser, "left, center, right or justify", element.range())
        .orElse(Alignment.INHERITED);
  }

  private Map<String, String> html(Element element) {
    if (element.attributes().isEmpty()) {
      return Map.of();
    }
    Map<String, String> kept = new LinkedHashMap<>();
    element
        .attributes()
        .forEach(
            (name, value) -> {
              if (name.equals("lang") || name.equals("xml:lang")) {
                binding
                    .faults
                    .checked(
                        Optional.of(value),
                        tag -> Optional.of(tag).filter(Metadata::isLanguage),
                        "the tag of a language",
                        element.range())
                    .ifPresent(tag -> kept.put("lang", tag));
              } else if (!hasMeaning(element.tag(), name) && passes(name, element)) {
                kept.put(name, value);
              }
            });
    return kept.isEmpty() ? Map.of() : kept;
  }

  private boolean passes(String name, Element element) {
    boolean passes =
        Attributes.isGlobal(name)
            || (binding.medium.isWebPage() && binding.options.raw() && name.matches(NAME));
    if (!passes && binding.medium.isWritten()) {
      binding.faults.reportOnceInFile(
          Code.UNWRITABLE_ATTRIBUTE,
          "the attribute " + Messages.quoted(name) + " is left out, here and later",
          "HTML takes it under --raw, or if its name starts with data-",
          element.range());
    }
    return passes;
  }

  private static boolean hasMeaning(String tag, String name) {
    return MEANINGFUL.getOrDefault(tag, Set.of()).contains(name)
        || name.equals("id")
        || name.equals(Labels.ATTRIBUTE)
        || (tag.equals("span") && Styles.SWITCHES.containsKey(name));
  }
}
