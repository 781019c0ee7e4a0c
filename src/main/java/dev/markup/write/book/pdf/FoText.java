package dev.markup.write.book.pdf;

import static dev.markup.write.book.pdf.FoBuilder.points;

import dev.markup.book.style.Alignment;
import dev.markup.book.style.TextStyle;
import dev.markup.book.theme.Theme;
import dev.markup.layout.TextArea;
import dev.markup.schema.Effect;
import dev.markup.tree.Range;
import java.util.EnumSet;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Prints styled text. Every run states its whole style, so none is nested in another. */
final class FoText {

  private static final double SMALL_CAPITAL = 0.78;
  private static final Pattern CASES = Pattern.compile("\\p{Ll}+|\\P{Ll}+");

  /** A line should not start with it. */
  private static final Pattern DASH_AFTER_WORD = Pattern.compile("(?<=\\p{L})—");

  private final FoBuilder fo;
  private final Fonts fonts;

  private final HyphenationPatterns patterns;

  FoText(FoBuilder fo, Fonts fonts, HyphenationPatterns patterns) {
    this.patterns = patterns;
    this.fo = fo;
    this.fonts = fonts;
  }

  /** Starts a block with the indentation, alignment and font of an area. */
  void openBlock(TextArea area) {
    fo.open("block", "start-indent", points(area.start()), "end-indent", points(area.end()));
    boolean startsAtRight =
        area.writing().isRightToLeft()
            && area.ragged().alignment() == Alignment.LEFT
            && !area.style().has(Effect.MONOSPACE);
    fo.set("text-align", startsAtRight ? "right" : area.alignment().keyword());
    setFont(area);
    if (!area.writing().language().equals(area.page().writing().language())) {
      fo.set("language", area.writing().baseLanguage(), "country", "none");
    }
  }

  String outlined(String formula, Range range) {
    return FormulaLetters.outlined(formula, fonts, range);
  }

  boolean hyphenates(TextArea area) {
    return patterns.offer(area.writing().baseLanguage());
  }

  /**
   * Returns a run of a block's text so that it is hyphenated by its own language, and not at all if
   * it is code.
   */
  String guardHyphens(String run, TextArea area, TextArea block) {
    if (area.style().has(Effect.MONOSPACE)) {
      return Hyphenation.prevent(run);
    }
    String language = area.writing().baseLanguage();
    if (language.equals(block.writing().baseLanguage())) {
      return Hyphenation.preventInAddresses(
          run.indexOf('—') < 0
              ? run
              : DASH_AFTER_WORD.matcher(run).replaceAll(Hyphenation.JOINER + "—"));
    }
    return Hyphenation.prevent(
        block.alignment() == Alignment.JUSTIFY ? patterns.withSoftHyphens(run, language) : run);
  }

  double widthOf(String number, TextArea area) {
    return area.size() * fonts.widthOf(number, area.style());
  }

  void setFont(TextArea area) {
    fo.set("font-family", fonts.familyOf(area.style()), "font-size", points(area.size()));
    fo.set(
        "font-weight",
        area.style().has(Effect.BOLD) ? "bold" : "normal",
        "font-style",
        area.style().has(Effect.ITALIC) ? "italic" : "normal");
  }

  /** Prints text in an area's style, inside a block that has the font of another. */
  void print(String text, Range range, TextArea area, TextArea block) {
    if (!area.style().has(Effect.SMALL_CAPS)) {
      runs(text, range, area, block);
      return;
    }
    // FOP has no small capitals of its own.
    for (Matcher piece = CASES.matcher(text); piece.find(); ) {
      String capitals = piece.group().toUpperCase(Locale.ROOT);
      runs(
          capitals,
          range,
          capitals.equals(piece.group()) ? area : area.atSize(area.size() * SMALL_CAPITAL),
          block);
    }
  }

  private void runs(String text, Range range, TextArea area, TextArea block) {
    TextStyle style = area.style();
    boolean isAsBlock = style.equals(block.style()) && isOnlyFont(style);
    for (Fonts.Run run : fonts.runs(text, style, range)) {
      if (isAsBlock && run.family().equals(fonts.familyOf(style))) {
        fo.text(run.text(), range);
      } else {
        fo.open("inline");
        setFont(area);
        decorate(style, area.page().theme());
        // FOP joins Arabic letters only under OpenType's default language.
        fo.set("language", "dflt");
        fo.set("font-family", run.family()).text(run.text(), range).close();
      }
    }
  }

  private static boolean isOnlyFont(TextStyle style) {
    return style.color().isEmpty()
        && EnumSet.of(Effect.BOLD, Effect.ITALIC, Effect.MONOSPACE).containsAll(style.effects());
  }

  private void decorate(TextStyle style, Theme theme) {
    String lines =
        (style.has(Effect.UNDERLINE) ? "underline " : "")
            + (style.has(Effect.STRIKETHROUGH) ? "line-through" : "");
    fo.set("color", style.color(), "text-decoration", lines.strip());
    fo.set(
        "baseline-shift",
        style.has(Effect.SUPERSCRIPT) ? "0.5em" : style.has(Effect.SUBSCRIPT) ? "-0.22em" : "");

    if (style.has(Effect.SPOILER)) {
      String color = theme.color("spoiler.color");
      fo.set("color", color, "background-color", color);
    }
  }
}
