package dev.markup.book.lower;

import dev.markup.book.context.BookContext;
import dev.markup.book.context.BookDiagnostics;
import dev.markup.book.context.Capabilities;
import dev.markup.book.expand.ConfiguredTags;
import dev.markup.book.expand.Nodes;
import dev.markup.book.style.Frame;
import dev.markup.book.style.Length;
import dev.markup.book.style.Style;
import dev.markup.book.style.TextStyle;
import dev.markup.book.theme.TagStyles;
import dev.markup.diagnostic.Code;
import dev.markup.options.TagStyle;
import dev.markup.report.Messages;
import dev.markup.schema.Effect;
import dev.markup.schema.TagKind;
import dev.markup.schema.TagSpec;
import dev.markup.schema.Tags;
import dev.markup.text.Colors;
import dev.markup.tree.Element;
import dev.markup.tree.Range;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds an element's styles: its tag's standard one, the configured one, and a span's own. */
final class StyleResolver {

  private static final Map<Effect, Style> OF_EFFECT = new EnumMap<>(Effect.class);

  /** Each is switched on by the attribute of a {@code span} that has its name. */
  private static final List<Effect> SPAN_EFFECTS =
      List.of(Effect.BOLD, Effect.ITALIC, Effect.UNDERLINE, Effect.STRIKETHROUGH, Effect.SPOILER);

  static {
    for (Effect effect : Effect.values()) {
      OF_EFFECT.put(effect, Style.direct(TextStyle.of(effect)));
    }
  }

  private final Draft draft;
  private final BookDiagnostics diagnostics;
  private final Map<String, TextStyle> configured = new HashMap<>();
  private final Map<String, Frame> frames = new HashMap<>();

  StyleResolver(Draft draft) {
    this.draft = draft;
    this.diagnostics = draft.context().diagnostics();
    for (Map.Entry<String, TagStyle> tag : draft.context().tags().entrySet()) {
      configured.put(tag.getKey(), textStyleOf(tag.getValue()));
      if (TagStyles.isBox(tag.getValue())) {
        frames.put(tag.getKey(), frameOf(tag.getValue()));
      }
    }
  }

  static Style standard(TagSpec spec) {
    Effect effect = spec.effect();
    return effect == null ? Style.NONE : OF_EFFECT.getOrDefault(effect, Style.NONE);
  }

  /**
   * Returns the style that the configuration gives an element with a standard tag, or null. A tag
   * of the author's own that is treated as a standard one always has a style, for its name.
   */
  @Nullable Style configured(Element element) {
    if (configured.isEmpty()) {
      return null;
    }
    String written = writtenTag(element);
    TextStyle text = configured.get(written);
    boolean isAlias = isLogical(written) && !written.equals(element.tag());
    boolean applies =
        text != null
            && Tags.of(element.tag()).isStyleable()
            && (isAlias || (!isLogical(written) && !text.isEmpty()));
    return text != null && applies
        ? draft.use(
            new Style(isAlias ? classOf(written) : Style.PREFIX + written, element.tag(), text))
        : null;
  }

  /** Returns the style that an element has as a logical tag. */
  Style logical(Element element) {
    String tag = element.tag();
    TextStyle text = isLogical(tag) ? configured.get(tag) : TextStyle.NONE;
    if (text == null && !configured.isEmpty()) {
      draft.collect(new Request.UnstyledTag(tag, element.range()));
    }
    if (text == null && draft.context().isUntrusted()) {
      diagnostics.reportUntrusted("the class of the tag " + Messages.quoted(tag), element.range());
      return Style.NONE;
    }
    return draft.use(
        new Style(
            classOf(tag),
            tag,
            text == null ? TextStyle.NONE : text,
            frames.getOrDefault(tag, Frame.NONE)));
  }

  /** Untrusted text must not choose one of the host's classes by way of a built-in tag. */
  private String classOf(String tag) {
    BookContext context = draft.context();
    return context.isUntrusted() && !context.options().tagStyles().containsKey(tag)
        ? "markup-" + tag
        : tag;
  }

  static String writtenTag(Element element) {
    return element.attributes().getOrDefault(ConfiguredTags.ALIAS, element.tag());
  }

  /** Returns whether an element's tag has a label, a number or a frame. */
  boolean isBox(Element element) {
    return !frames.isEmpty() && frames.containsKey(writtenTag(element));
  }

  /** Returns the style of a box around an element with a standard tag. */
  Style frame(String tag) {
    return draft.use(
        new Style(
            classOf("box-" + tag),
            "box-" + tag,
            TextStyle.NONE,
            frames.getOrDefault(tag, Frame.NONE)));
  }

  private Frame frameOf(TagStyle style) {
    Predicate<String> isSet = value -> !value.equals("none");
    return new Frame(
        diagnostics
            .parse(style.background().filter(isSet), Colors::parse, "a colour", Range.NONE)
            .orElse(""),
        diagnostics
            .parse(style.border().filter(isSet), Colors::parse, "a colour", Range.NONE)
            .orElse(""),
        diagnostics
            .parse(style.indent().filter(isSet), Length::parse, "a length such as 1em", Range.NONE)
            .orElse(null));
  }

  /** Returns the style that a {@code span}'s attributes give. */
  Style direct(Element span) {
    if (span.attributes().size() == 1 && span.attributes().containsKey("href")) {
      return Style.NONE;
    }
    Set<Effect> effects = EnumSet.noneOf(Effect.class);
    for (Effect effect : SPAN_EFFECTS) {
      if (Nodes.isOn(span, effect.name().toLowerCase(Locale.ROOT))) {
        effects.add(effect);
      }
    }
    if (draft.context().isUntrusted()) {
      Stream.of("font", "color", "size")
          .filter(span.attributes()::containsKey)
          .forEach(name -> diagnostics.reportUntrusted("a span's " + name, span.range()));
      return Style.direct(new TextStyle(effects, "", null, ""));
    }
    Optional<String> font =
        diagnostics.parse(
            span.attribute("font"),
            name -> Optional.of(name).filter(given -> given.matches(TextStyle.FONT_NAME)),
            "the name of a font",
            span.range());
    TextStyle text =
        textStyle(
            effects,
            span.attribute("color"),
            span.attribute("size"),
            font.orElse(""),
            span.range());
    Capabilities capabilities = draft.context().capabilities();
    if (font.isPresent()
        && text.family().isEmpty()
        && !capabilities.has(Capabilities.Feature.SYSTEM_FONTS)) {
      diagnostics.reportOnceInFile(
          Code.BAD_VALUE,
          capabilities.formatName()
              + " has no font "
              + Messages.quoted(font.get())
              + ", so the text keeps the book's own",
          "ask for serif, sans-serif or monospace",
          span.range());
    }
    return Style.direct(text);
  }

  private static boolean isLogical(String tag) {
    return Tags.of(tag).kind() == TagKind.LOGICAL;
  }

  private TextStyle textStyleOf(TagStyle style) {
    Set<Effect> effects = EnumSet.noneOf(Effect.class);
    for (TagStyle.Trait trait : EnumSet.complementOf(EnumSet.of(TagStyle.Trait.HIDDEN))) {
      if (style.has(trait)) {
        effects.add(Effect.valueOf(trait.name()));
      }
    }
    return textStyle(effects, style.color(), style.size(), "", Range.NONE);
  }

  private TextStyle textStyle(
      Set<Effect> effects,
      Optional<String> color,
      Optional<String> size,
      String font,
      Range range) {
    return new TextStyle(
        effects,
        diagnostics.parse(color, Colors::parse, "a colour", range).orElse(""),
        diagnostics.parse(size, Length::parse, "a size such as 1.2em or 9pt", range).orElse(null),
        font);
  }
}
