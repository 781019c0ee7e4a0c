package dev.markup.book.svg;

import dev.markup.book.style.BundledFont;
import dev.markup.report.Messages;
import dev.markup.text.Direction;
import dev.markup.text.Whitespace;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Chooses a font for SVG's text. The bundled ones have the widths of the common ones. */
final class SvgFonts {
  private static final Map<String, Optional<Font>> LOADED = new ConcurrentHashMap<>();
  private static final FontRenderContext UNSCALED = new FontRenderContext(null, true, true);

  private final boolean isForBitmap;
  private final Set<String> embedded;
  private final Consumer<String> problems;
  private boolean needsPixels;

  /** A family, and the bundled font that it is unless it is installed. */
  private record Choice(String family, @Nullable BundledFont bundled) {}

  /** The machine's families by their names in lower case, listed when the first is needed. */
  private static final class Installed {
    static final Map<String, String> FAMILIES = new TreeMap<>();

    static {
      for (String family :
          GraphicsEnvironment.getLocalGraphicsEnvironment()
              .getAvailableFontFamilyNames(Locale.ROOT)) {
        FAMILIES.put(family.toLowerCase(Locale.ROOT), family);
      }
    }
  }

  /** {@code isForBitmap} is false for output that is drawn later, with the bundled fonts alone. */
  SvgFonts(boolean isForBitmap, Set<String> embedded, Consumer<String> problems) {
    this.isForBitmap = isForBitmap;
    this.embedded = embedded;
    this.problems = problems;
  }

  static List<String> familiesIn(String list) {
    return CssText.split(list, ',').stream()
        .map(name -> name.replaceAll("[\"']", "").toLowerCase(Locale.ROOT))
        .toList();
  }

  /** Returns a bundled font by the family name that {@link #apply} gave it, or null. */
  static @Nullable Font loaded(String name) {
    return LOADED.getOrDefault(name, Optional.empty()).orElse(null);
  }

  /** Returns whether FOP would get some text wrong: it lacks the font, or does not reorder it. */
  boolean needsPixels() {
    return needsPixels;
  }

  /** Sets the font of an element that holds some text. */
  void apply(ComputedStyle style, String text, Element out) {
    Choice choice = choose(style, text);
    boolean isOwnFace =
        isForBitmap && choice.bundled != null && load(choice.bundled, style).isPresent();
    String generic = choice.bundled == null ? "sans-serif" : choice.bundled.generic();
    out.attr(
        "font-family",
        choice.bundled != null && isOwnFace
            ? nameOf(choice.bundled, style)
            : "'" + choice.family + "', " + generic);
    out.attr("font-weight", style.isBold() && !isOwnFace ? "bold" : "normal");
    out.attr("font-style", style.isItalic() && !isOwnFace ? "italic" : "normal");
    out.attr("font-size", CssLength.text(style.fontSize()));
  }

  double width(ComputedStyle style, String text) {
    return fontOf(choose(style, text), style)
        .deriveFont((float) style.fontSize())
        .getStringBounds(text, UNSCALED)
        .getWidth();
  }

  private Choice choose(ComputedStyle style, String text) {
    List<String> wanted = familiesIn(style.inherited("font-family"));
    if (embedded.contains(wanted.get(0)) && !text.isBlank()) {
      problems.accept("the embedded font " + Messages.quoted(wanted.get(0)));
    }
    Choice first =
        wanted.stream()
            .flatMap(name -> named(name).stream())
            .findFirst()
            .orElseGet(() -> bundled(BundledFont.resembling(wanted.get(0))));
    String visible = Whitespace.single(text);
    if (visible.chars().allMatch(c -> c <= '~')) {
      return first;
    }
    Stream<String> others =
        Stream.concat(
            wanted.stream().map(Installed.FAMILIES::get).filter(Objects::nonNull),
            Installed.FAMILIES.values().stream());
    Optional<Choice> able =
        Stream.concat(
                Stream.of(first, bundled(BundledFont.DEJAVU_SANS)),
                others.map(family -> new Choice(family, null)))
            .filter(choice -> fontOf(choice, style).canDisplayUpTo(visible) < 0)
            .findFirst();
    if (able.isEmpty()) {
      problems.accept(
          Messages.quoted(visible.strip()) + ", since no installed font has its characters");
    }
    needsPixels |=
        able.filter(choice -> choice.bundled != null).isEmpty()
            || Direction.hasRightToLeft(visible);
    return able.orElse(first);
  }

  private Optional<Choice> named(String name) {
    return BundledFont.named(name)
        .map(SvgFonts::bundled)
        .or(
            () ->
                Optional.ofNullable(isForBitmap ? Installed.FAMILIES.get(name) : null)
                    .map(family -> new Choice(family, null)));
  }

  private static Choice bundled(BundledFont font) {
    return new Choice(font.family(), font);
  }

  private static Font fontOf(Choice choice, ComputedStyle style) {
    return Optional.ofNullable(choice.bundled)
        .flatMap(font -> load(font, style))
        .orElseGet(
            () ->
                new Font(
                    choice.family,
                    (style.isBold() ? Font.BOLD : 0) | (style.isItalic() ? Font.ITALIC : 0),
                    1));
  }

  private static String nameOf(BundledFont font, ComputedStyle style) {
    return (font.name() + (style.isBold() ? "-b" : "") + (style.isItalic() ? "-i" : ""))
        .toLowerCase(Locale.ROOT);
  }

  /** A program that uses the library need not have the fonts. */
  private static Optional<Font> load(BundledFont font, ComputedStyle style) {
    return LOADED.computeIfAbsent(
        nameOf(font, style),
        name -> {
          try (InputStream file =
              font.isPresent()
                  ? font.open((style.isBold() ? 1 : 0) + (style.isItalic() ? 2 : 0))
                  : null) {
            return file == null
                ? Optional.empty()
                : Optional.of(Font.createFont(Font.TRUETYPE_FONT, file));
          } catch (IOException | FontFormatException noRoomForATemporaryCopy) {
            return Optional.empty();
          }
        });
  }
}
