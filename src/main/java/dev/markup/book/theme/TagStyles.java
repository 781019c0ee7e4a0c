package dev.markup.book.theme;

import dev.markup.book.style.Length;
import dev.markup.options.TagStyle;
import dev.markup.schema.TagKind;
import dev.markup.schema.Tags;
import dev.markup.text.Colors;
import dev.markup.toml.Setting;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the {@code [tags.NAME]} tables of a theme or a configuration, and combines them. */
public final class TagStyles {
  public static final String TABLE = "tags";

  private static final Map<String, TagStyle.Trait> TRAITS =
      Stream.of(TagStyle.Trait.values())
          .collect(
              Collectors.toMap(
                  trait -> trait.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                  trait -> trait));
  private static final List<String> KEYS =
      Stream.concat(
              TRAITS.keySet().stream(),
              Stream.of(
                  "as", "color", "size", "label", "numbered", "background", "border", "indent"))
          .sorted()
          .toList();
  private static final String COLOR = "a colour such as \"navy\" or \"#1a4f8b\"";

  private TagStyles() {}

  /** {@code topLevelKeys} are those of the file, which are easily put below a table by mistake. */
  public static TagStyle read(Setting tag, List<String> topLevelKeys) {
    TagStyle style = TagStyle.plain();
    List<Setting> entries = tag.entries();
    for (Setting entry : entries) {
      if (KEYS.contains(entry.key())) {
        style = styled(style, entry).orElse(style);
      } else if (topLevelKeys.contains(entry.key())) {
        entry.refuse(
            entry.key() + " is a top-level key, not a tag's key",
            "move it above the first [tags.…] line");
      } else {
        entry.refuseAsUnknown(KEYS);
      }
    }
    String meant = style.meaning().orElse(tag.key());
    boolean hasLook =
        entries.stream()
            .anyMatch(entry -> !entry.key().equals("as") && !entry.key().equals("hidden"));
    if (hasLook && !Tags.of(meant).isStyleable()) {
      tag.refuse(meant + " has no text of its own to style", "use only as and hidden here");
    }
    return style;
  }

  /** Returns whether a style gives its tag a label, a number or a frame. */
  public static boolean isBox(TagStyle style) {
    return style.numbered()
        || Stream.of(style.label(), style.background(), style.border(), style.indent())
            .anyMatch(Optional::isPresent);
  }

  /**
   * Returns a style with what it does not say taken from another. A tag with a meaning takes
   * nothing.
   */
  static TagStyle over(TagStyle own, TagStyle inherited) {
    if (own.meaning().isPresent()) {
      return own;
    }
    TagStyle both = inherited.withNumbered(own.numbered() || inherited.numbered());
    for (TagStyle.Trait trait : TagStyle.Trait.values()) {
      both =
          own.has(trait)
              ? both.withTrait(trait)
              : own.removes(trait) ? both.withoutTrait(trait) : both;
    }
    both = own.color().map(both::withColor).orElse(both);
    both = own.size().map(both::withSize).orElse(both);
    both = own.label().map(both::withLabel).orElse(both);
    both = own.background().map(both::withBackground).orElse(both);
    both = own.border().map(both::withBorder).orElse(both);
    return own.indent().map(both::withIndent).orElse(both);
  }

  private static Optional<TagStyle> styled(TagStyle style, Setting entry) {
    TagStyle.Trait trait = TRAITS.get(entry.key());
    if (trait != null) {
      return Optional.of(entry.isOn() ? style.withTrait(trait) : style.withoutTrait(trait));
    }
    return switch (entry.key()) {
      case "color" ->
          entry.text(color -> Colors.parse(color).isPresent(), COLOR).map(style::withColor);
      case "background" -> colorOrNone(entry).map(style::withBackground);
      case "border" -> colorOrNone(entry).map(style::withBorder);
      case "size" ->
          length(entry, "a size such as \"0.9em\", \"120%\" or \"9pt\"").map(style::withSize);
      case "indent" ->
          length(entry, "a length such as \"1em\", \"30%\" or \"5mm\"").map(style::withIndent);
      case "label" -> entry.text().map(style::withLabel);
      case "numbered" -> Optional.of(style.withNumbered(entry.isOn()));
      default ->
          entry
              .text(
                  tag -> Tags.of(tag).kind() != TagKind.LOGICAL,
                  "a standard tag, such as \"note\", \"blockquote\" or \"h2\"")
              .map(style::withMeaning);
    };
  }

  private static Optional<String> colorOrNone(Setting entry) {
    return entry.text(
        color -> color.equals(ThemeKeys.NONE) || Colors.parse(color).isPresent(),
        COLOR + ", or \"none\"");
  }

  private static Optional<String> length(Setting entry, String kind) {
    return entry
        .textOrFactor()
        .filter(
            text ->
                entry.require(
                    Length.parse(text).isPresent()
                        || (entry.key().equals("indent") && text.equals(ThemeKeys.NONE)),
                    kind));
  }
}
