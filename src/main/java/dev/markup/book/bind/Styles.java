package dev.markup.book.bind;

import dev.markup.book.Extent;
import dev.markup.book.Look;
import dev.markup.book.Look.Effect;
import dev.markup.book.Medium;
import dev.markup.book.Style;
import dev.markup.diagnostic.Code;
import dev.markup.options.TagStyle;
import dev.markup.report.ClosestMatch;
import dev.markup.report.Messages;
import dev.markup.text.Colors;
import dev.markup.tree.Element;
import dev.markup.tree.Range;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Gives tags their styles: the standard ones, the configured ones, and those written in place. */
final class Styles {

  private static final String FONT = "[\\p{L}\\p{N} -]{1,60}";

  /** It is asked for each span, and a look-up in {@code Map.of} takes a division. */
  private static final Map<String, Style> STANDARD =
      new HashMap<>(
          Map.of(
              "i",
              unnamed(Effect.ITALIC),
              "em",
              unnamed(Effect.ITALIC),
              "b",
              unnamed(Effect.BOLD),
              "strong",
              unnamed(Effect.BOLD),
              "u",
              unnamed(Effect.UNDERLINE),
              "s",
              unnamed(Effect.STRIKETHROUGH),
              "sub",
              unnamed(Effect.SUBSCRIPT),
              "sup",
              unnamed(Effect.SUPERSCRIPT),
              "code",
              unnamed(Effect.MONOSPACE),
              "attribution",
              unnamed(Effect.ITALIC)));

  /** The attributes of a {@code span} that switch an effect on. */
  static final Map<String, Effect> SWITCHES =
      Map.of(
          "bold",
          Effect.BOLD,
          "italic",
          Effect.ITALIC,
          "underline",
          Effect.UNDERLINE,
          "strikethrough",
          Effect.STRIKETHROUGH,
          "spoiler",
          Effect.SPOILER);

  private final Map<String, TagStyle> configured;
  private final Map<String, Look> looks = new HashMap<>();
  private final Map<String, Style> used = new TreeMap<>();
  private final Map<String, Optional<String>> nearMisses = new HashMap<>();
  private final Faults faults;
  private final Medium medium;
  private final boolean checksSpelling;

  Styles(Map<String, TagStyle> configured, Faults faults, Medium medium) {
    this.configured = configured;
    this.faults = faults;
    this.medium = medium;
    this.checksSpelling = !medium.isWritten() && !configured.isEmpty();
    configured.forEach((tag, style) -> looks.put(ConfiguredTags.carrierOf(tag), lookOf(style)));
  }

  static Style standard(String tag) {
    return STANDARD.getOrDefault(tag, Style.NONE);
  }

  boolean hasLook(String logicalTag) {
    return !looks.getOrDefault(logicalTag, Look.NONE).isEmpty();
  }

  /** Returns the style of a logical tag. */
  Style logical(Element element) {
    String tag = element.tag();
    if (checksSpelling && !looks.containsKey(tag) && Meaning.of(tag) == Meaning.LOGICAL) {
      nearMisses
          .computeIfAbsent(
              tag, any -> ClosestMatch.among(configured.keySet(), tag, tag.length() > 5 ? 2 : 1))
          .ifPresent(
              meant ->
                  faults.report(
                      Code.MISSPELT_TAG,
                      "the tag " + tag + " has no style, but " + meant + " has",
                      "write " + meant + ", or add [tags." + tag + "] to the configuration",
                      element.range()));
    }
    return used.computeIfAbsent(tag, any -> new Style(tag, looks.getOrDefault(tag, Look.NONE)));
  }

  /** Returns the style that a {@code span}'s attributes give. */
  Style written(Element span) {
    if (span.attributes().size() == 1 && span.attributes().containsKey("href")) {
      return Style.NONE;
    }
    Set<Effect> effects = EnumSet.noneOf(Effect.class);
    SWITCHES.forEach(
        (name, effect) -> {
          if (AttributeReader.isOn(span, name)) {
            effects.add(effect);
          }
        });
    Optional<String> font =
        faults.checked(
            span.attribute("font"),
            name -> Optional.of(name).filter(given -> given.matches(FONT)),
            "the name of a font",
            span.range());
    Look look =
        look(
            effects,
            span.attribute("color"),
            span.attribute("size"),
            font.orElse(""),
            span.range());
    if (font.isPresent() && look.family().isEmpty() && !medium.namesFonts()) {
      faults.reportOnceInFile(
          Code.BAD_VALUE,
          medium.title()
              + " has no font "
              + Messages.quoted(font.get())
              + ", so the text keeps the book's own",
          "ask for serif, sans-serif or monospace",
          span.range());
    }
    return new Style("", look);
  }

  List<Style> used() {
    return List.copyOf(used.values());
  }

  private Look lookOf(TagStyle style) {
    Set<Effect> effects = EnumSet.noneOf(Effect.class);
    for (TagStyle.Trait trait : EnumSet.complementOf(EnumSet.of(TagStyle.Trait.HIDDEN))) {
      if (style.has(trait)) {
        effects.add(Effect.valueOf(trait.name()));
      }
    }
    return look(effects, style.color(), style.size(), "", Range.NONE);
  }

  private Look look(
      Set<Effect> effects,
      Optional<String> colour,
      Optional<String> size,
      String font,
      Range range) {
    return new Look(
        effects,
        faults.checked(colour, Colors::parse, "a colour", range).orElse(""),
        faults.checked(size, Extent::parse, "a size such as 1.2em or 9pt", range).orElse(null),
        font);
  }

  private static Style unnamed(Effect effect) {
    return new Style("", Look.of(effect));
  }
}
