package dev.markup.write.book.pdf;

import dev.markup.book.style.TextStyle;
import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.layout.WordBreaker;
import dev.markup.report.Messages;
import dev.markup.report.Reporter;
import dev.markup.schema.Effect;
import dev.markup.text.Emoji;
import dev.markup.text.NormalForm;
import dev.markup.tree.Range;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Chooses a font for each character: the first of the book's typefaces that has it. */
final class Fonts {
  private static final int REPLACEMENT = 0xFFFD;

  private final Typefaces typefaces;
  private final Reporter reporter;
  private final Set<Integer> missing = new HashSet<>();

  private boolean needsShaping;
  private boolean hasUnjoined;

  /** Text in one font family. */
  record Run(String family, String text) {}

  Fonts(Typefaces typefaces, Reporter reporter) {
    this.typefaces = typefaces;
    this.reporter = reporter;
  }

  /** Returns whether any text so far must be reordered or shaped, which slows all of it. */
  boolean needsShaping() {
    return needsShaping;
  }

  String familyOf(TextStyle style) {
    return typefaces.of(style).name();
  }

  /** Returns the width of a number or the like, in ems. */
  double widthOf(String text, TextStyle style) {
    return typefaces.of(style).widthOf(text, Typeface.faceOf(style));
  }

  /** Splits text by family. A character that no font has is replaced, with a warning. */
  List<Run> runs(String text, TextStyle style, Range range) {
    Typeface first = typefaces.of(style);
    List<Run> runs = new ArrayList<>();
    StringBuilder run = new StringBuilder();
    Typeface current = first;
    String composed = NormalForm.of(text);
    for (int i = 0; i < composed.length(); i += Character.charCount(composed.codePointAt(i))) {
      int c = composed.codePointAt(i);
      Typeface typeface = isInEveryFont(c, first) ? first : typefaces.find(c, style);
      if (typeface == null) {
        c = Emoji.lookalike(c);
        typeface = typefaces.find(c, style);
      }
      if (typeface == null && isInvisible(c)) {
        continue;
      } else if (typeface == null) {
        warnOfMissing(c, range);
        c = REPLACEMENT;
        typeface = typefaces.lastResort();
      }
      typeface = Character.isBmpCodePoint(c) ? typeface : typefaces.isolate(c, typeface);
      if (!typeface.equals(current)) {
        runs.add(new Run(current.name(), run.toString()));
        run.setLength(0);
        current = typeface;
      }
      needsShaping |= isShaped(c);
      warnIfUnjoined(c, typeface, range);
      run.appendCodePoint(c);
    }
    runs.add(new Run(current.name(), run.toString()));
    runs.removeIf(one -> one.text.isEmpty());
    return runs;
  }

  Typeface.Glyph glyphOf(int character, TextStyle style, Range range) {
    Typeface typeface = typefaces.find(character, style);
    int plain =
        Normalizer.normalize(Character.toString(character), Normalizer.Form.NFKC).codePointAt(0);
    if (typeface == null && plain != character) {
      // It is a letter of a mathematical alphabet.
      return glyphOf(plain, TextStyle.of(Effect.ITALIC), range);
    } else if (typeface == null) {
      warnOfMissing(character, range);
      return typefaces.lastResort().glyphOf(REPLACEMENT, 0);
    }
    return typeface.glyphOf(character, Typeface.faceOf(style));
  }

  /** ASCII, and what FOP obeys but does not print. */
  private static boolean isInEveryFont(int character, Typeface typeface) {
    return (character < 0x7F && (character <= ' ' || !typeface.isWritersOwn()))
        || character == WordBreaker.BREAK
        || character == Hyphenation.JOINER
        || character == Hyphenation.SOFT_HYPHEN.charAt(0);
  }

  private static boolean isInvisible(int character) {
    return Character.getType(character) == Character.FORMAT
        || (character >= 0xFE00 && character <= 0xFE0F)
        || Emoji.isSkinTone(character);
  }

  /** Combining marks, and the scripts from Hebrew to Myanmar. */
  private static boolean isShaped(int character) {
    return (character >= 0x300 && character < 0x370) || (character >= 0x590 && character < 0x10A0);
  }

  /** FOP cannot shape Arabic with DejaVu. */
  private void warnIfUnjoined(int character, Typeface typeface, Range range) {
    if (needsShaping
        && !hasUnjoined
        && !typeface.isWritersOwn()
        && Character.UnicodeScript.of(character) == Character.UnicodeScript.ARABIC) {
      hasUnjoined = true;
      reporter.report(
          Diagnostic.of(
              Code.MISSING_GLYPH,
              "the built-in fonts print Arabic letters unjoined, here and later",
              "name a font such as Noto Naskh Arabic under fonts in markup.toml",
              range));
    }
  }

  private void warnOfMissing(int character, Range range) {
    if (missing.add(character)) {
      reporter.reportCharacter(
          Diagnostic.of(
              Code.MISSING_GLYPH,
              "no font has "
                  + Messages.character(character)
                  + ", so it is printed as U+FFFD, here and later",
              "name a TrueType font that has it under fonts in markup.toml",
              range),
          Character.toChars(character)[0]);
    }
  }
}
