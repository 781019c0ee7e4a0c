package dev.markup.write.book.pdf;

import dev.markup.book.Look;
import dev.markup.book.Look.Effect;
import dev.markup.tree.Range;
import dev.markup.write.TextArea;
import java.util.EnumSet;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Prints text in a look. Every run is given all of its look outright, so none is nested in another.
 */
final class FoText {
  private static final double SCRIPT_SIZE = 0.7;
  private static final double SMALL_CAPITAL = 0.78;
  private static final Pattern CASES = Pattern.compile("\\p{Ll}+|\\P{Ll}+");

  private final Fo fo;
  private final Fonts fonts;

  FoText(Fo fo, Fonts fonts) {
    this.fo = fo;
    this.fonts = fonts;
  }

  /** Gives the open block the type of an area. */
  void setType(TextArea area) {
    fo.set("font-family", fonts.familyOf(area.look()), "font-size", Fo.points(area.size()));
    fo.set(
        "font-weight",
        area.look().has(Effect.BOLD) ? "bold" : "normal",
        "font-style",
        area.look().has(Effect.ITALIC) ? "italic" : "normal");
  }

  /** Prints text in an area's look, inside a block that has the type of another. */
  void print(String text, Range range, TextArea area, TextArea block) {
    Look look = area.look();
    boolean isScript = look.isShifted();
    boolean isInlineCode = look.has(Effect.MONOSPACE) && !block.look().has(Effect.MONOSPACE);
    TextArea sized =
        isScript || isInlineCode
            ? area.atSize(area.size() * (isScript ? SCRIPT_SIZE : Look.CODE_SIZE))
            : area;
    if (!look.has(Effect.SMALL_CAPS)) {
      runs(text, range, sized, block);
      return;
    }
    // FOP has no small capitals of its own.
    for (Matcher piece = CASES.matcher(text); piece.find(); ) {
      String capitals = piece.group().toUpperCase(Locale.ROOT);
      runs(
          capitals,
          range,
          capitals.equals(piece.group()) ? sized : sized.atSize(sized.size() * SMALL_CAPITAL),
          block);
    }
  }

  private void runs(String text, Range range, TextArea area, TextArea block) {
    Look look = area.look();
    boolean isAsBlock = look.equals(block.look()) && isOnlyType(look);
    for (Fonts.Run run : fonts.runs(text, look, range)) {
      if (isAsBlock && run.family().equals(fonts.familyOf(look))) {
        fo.text(run.text(), range);
      } else {
        fo.open("inline");
        setType(area);
        decorate(look);
        // FOP joins Arabic letters only under OpenType's default language.
        fo.set("language", "dflt");
        fo.set("font-family", run.family()).text(run.text(), range).close();
      }
    }
  }

  private static boolean isOnlyType(Look look) {
    return look.colour().isEmpty()
        && EnumSet.of(Effect.BOLD, Effect.ITALIC, Effect.MONOSPACE).containsAll(look.effects());
  }

  private void decorate(Look look) {
    String lines =
        (look.has(Effect.UNDERLINE) ? "underline " : "")
            + (look.has(Effect.STRIKETHROUGH) ? "line-through" : "");
    fo.set("color", look.colour(), "text-decoration", lines.strip());
    fo.set(
        "baseline-shift",
        look.has(Effect.SUPERSCRIPT) ? "0.5em" : look.has(Effect.SUBSCRIPT) ? "-0.22em" : "");

    if (look.has(Effect.SPOILER)) {
      fo.set("color", Look.SPOILER_COLOUR, "background-color", Look.SPOILER_COLOUR);
    }
  }
}
