package dev.markup.book.pass;

import dev.markup.book.lower.Draft;
import dev.markup.book.model.Chapter;
import dev.markup.book.model.Matter;
import dev.markup.book.model.Symbol;
import dev.markup.book.model.TocEntry;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Numbers parts, chapters, appendices and sections by their places in the outline. */
final class HeadingNumbersPass implements Pass {
  private static final int LETTERS = 26;

  @Override
  public void run(Draft draft) {
    List<TocEntry> outline = draft.outline();
    if (draft.context().plan().isBook()) {
      numberChapters(outline, new EnumMap<>(Matter.class), draft);
    } else {
      // A heading that is above all the others is the article's title.
      boolean hasTitle =
          outline.size() == 1
              && outline.get(0).level() == 1
              && !outline.get(0).children().isEmpty();
      numberSections(
          hasTitle ? outline.get(0).children() : outline, "", draft.context().plan().numberDepth());
    }
  }

  private static void numberChapters(
      List<TocEntry> entries, Map<Matter, Integer> counts, Draft draft) {
    int depth = draft.context().plan().numberDepth();
    for (TocEntry entry : entries) {
      Matter matter = draft.all(Chapter.class).get(entry.anchor().chapter()).matter();
      if (matter == Matter.PART) {
        open(entry.symbol(), "part", roman(counts.merge(matter, 1, Integer::sum)), draft);
        numberChapters(entry.children(), counts, draft);
      } else if (entry.level() == 1
          && entry.symbol().takesNumber()
          && (matter == Matter.APPENDIX || (matter == Matter.MAIN && depth > 0))) {
        int count = counts.merge(matter, 1, Integer::sum);
        boolean isAppendix = matter == Matter.APPENDIX;
        open(
            entry.symbol(),
            isAppendix ? "appendix" : "chapter",
            isAppendix ? letters(count) : Integer.toString(count),
            draft);
        numberSections(entry.children(), entry.symbol().numeral() + ".", depth - 1);
      }
    }
  }

  private static void open(Symbol symbol, String word, String numeral, Draft draft) {
    symbol.setNumeral(word, numeral);
    if (!word.equals("chapter") || !draft.context().theme().chaptersRunOn()) {
      symbol.setOpening(
          draft.context().appearance().vocabulary().numbered(word, draft.language(), numeral, ' '));
    }
  }

  private static void numberSections(List<TocEntry> entries, String prefix, int levels) {
    int count = 0;
    for (TocEntry entry : levels > 0 ? entries : List.<TocEntry>of()) {
      if (entry.symbol().takesNumber()) {
        entry.symbol().setNumeral("section", prefix + ++count);
        numberSections(entry.children(), prefix + count + ".", levels - 1);
      }
    }
  }

  private static String letters(int number) {
    return number == 0
        ? ""
        : letters((number - 1) / LETTERS) + (char) ('A' + (number - 1) % LETTERS);
  }

  private static String roman(int number) {
    String[] digits = {"M", "CM", "D", "CD", "C", "XC", "L", "XL", "X", "IX", "V", "IV", "I"};
    int[] values = {1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1};
    StringBuilder text = new StringBuilder();
    for (int i = 0, rest = number; i < digits.length; rest %= values[i++]) {
      text.append(digits[i].repeat(rest / values[i]));
    }
    return text.toString();
  }
}
