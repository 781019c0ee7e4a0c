package dev.markup.write.book.rtf;

import dev.markup.book.model.Book;
import dev.markup.book.model.Metadata;
import dev.markup.io.Resources;
import dev.markup.layout.TextArea;
import dev.markup.schema.Effect;
import dev.markup.text.Direction;
import java.text.Bidi;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.function.Function;

/** The language and the direction of a book, in RTF's terms. */
final class RtfLanguage {
  /** No language, so no word is marked as misspelt. */
  private static final String UNKNOWN = "1024";

  private final boolean isRightToLeft;
  private final String number;

  private final boolean hasPassages;
  private final Map<String, String> numbers = new HashMap<>();

  RtfLanguage(Book book) {
    Metadata metadata = book.metadata();
    hasPassages = !book.isClassic();
    isRightToLeft = metadata.isRightToLeft();
    number = metadata.all(Metadata.Field.LANGUAGE).isEmpty() ? "" : lookUp(metadata.language());
  }

  boolean isRightToLeft() {
    return isRightToLeft;
  }

  String ofDocument() {
    return number.isEmpty() ? "" : (isRightToLeft ? "\\adeflang" : "\\deflang") + number;
  }

  /** Returns the control word for text from left to right. In a Hebrew book, that is not Hebrew. */
  String ofText(TextArea area) {
    if (hasPassages && !area.writing().equals(area.page().writing())) {
      return ofChange(area);
    }
    return number.isEmpty() || isRightToLeft ? "" : "\\lang" + number;
  }

  /** Returns the control word for a passage whose language is not that of the text around it. */
  String ofChange(TextArea area) {
    return hasPassages && !area.writing().isRightToLeft() ? "\\lang" + numberOf(area) : "";
  }

  /** Code runs from left to right in any book. */
  boolean startsAtRight(TextArea area) {
    return (hasPassages ? area.writing().isRightToLeft() : isRightToLeft)
        && !area.style().has(Effect.MONOSPACE);
  }

  private String numberOf(TextArea area) {
    return hasPassages
        ? numbers.computeIfAbsent(area.writing().language(), RtfLanguage::lookUp)
        : number;
  }

  /**
   * Escapes text. Word takes the direction of each run from the file, and its font from other
   * control words.
   */
  String escaped(String text, TextArea area, Function<TextArea, String> font) {
    boolean startsAtRight = startsAtRight(area);
    if (!startsAtRight && !Direction.hasRightToLeft(text)) {
      // The marks keep the punctuation at the ends of code on its side.
      return isRightToLeft
          ? RtfWriter.escaped("\u200e" + text + "\u200e")
          : RtfWriter.escaped(text);
    }
    Bidi runs =
        new Bidi(text, startsAtRight ? Bidi.DIRECTION_RIGHT_TO_LEFT : Bidi.DIRECTION_LEFT_TO_RIGHT);
    String opener =
        "{\\rtlch"
            + font.apply(area)
            + (isRightToLeft || startsAtRight ? "\\alang" + numberOf(area) : "")
            + " ";
    StringBuilder rtf = new StringBuilder();
    for (int i = 0; i < runs.getRunCount(); i++) {
      String run = RtfWriter.escaped(text.substring(runs.getRunStart(i), runs.getRunLimit(i)));
      rtf.append(runs.getRunLevel(i) % 2 == 0 ? run : opener + run + "}");
    }
    return rtf.toString();
  }

  private static String lookUp(String tag) {
    Properties numbers = Resources.properties(RtfLanguage.class, "languages.properties");
    String key = tag.toLowerCase(Locale.ROOT);
    while (key.contains("-") && !numbers.containsKey(key)) {
      key = key.substring(0, key.lastIndexOf('-'));
    }
    return numbers.getProperty(key, UNKNOWN);
  }
}
