package dev.markup.read.markdown;

import static dev.markup.read.markdown.MarkdownExtraParser.HTML;

import dev.markup.html.HtmlScanner;
import dev.markup.html.HtmlTag;
import dev.markup.text.CachedSearch;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Finds the next HTML tag in a region's text. In Markdown, a tag inside code is none. */
final class Skimmer {
  private static final FenceListener NO_LISTENER = (opener, closer) -> {};

  private final List<Row> rows;
  private final Stretch stretch;
  private final String text;
  private final Fences fences;
  private final HtmlScanner tags;
  private final Backticks backticks;
  private final CachedSearch angles;

  /** For each row, the first later one that no code span or tag in it can reach. */
  private final int[] barriers;

  /** Hears of the rows of each pair of fences that is passed. */
  @FunctionalInterface
  interface FenceListener {
    void passed(int opener, int closer);
  }

  /**
   * How the content of an element is read.
   *
   * @param start the offset of the content
   * @param margin the indentation from which that of code is measured
   */
  record Content(HtmlNames.Reading reading, int start, int margin) {}

  Skimmer(List<Row> rows, Stretch stretch) {
    this.rows = rows;
    this.stretch = stretch;
    this.text = stretch.text;
    this.fences = new Fences(rows);
    this.tags = new HtmlScanner(text, HtmlNames.OPAQUE);
    this.backticks = new Backticks(text);
    this.angles = new CachedSearch(from -> text.indexOf('<', from));
    this.barriers = new int[rows.size()];
    int barrier = rows.size();
    for (int row = rows.size() - 1; row >= 0; row--) {
      barriers[row] = barrier;
      barrier = rows.get(row).isBlank() || fences.closerOf(row) >= 0 ? row : barrier;
    }
  }

  /** Skims the region's own Markdown. The tags in its quotes and headers are not its blocks. */
  @Nullable HtmlTag nextInRegion(int from, FenceListener listener) {
    return nextInMarkdown(
        from,
        row -> {
          Row line = rows.get(row);
          boolean isOthers = Lead.isQuote(line) || Lead.hashes(line) > 0;
          return isOthers ? row + 1 : afterCode(row, row == 0, 0, listener);
        });
  }

  /** Skims the content of an element. */
  @Nullable HtmlTag next(int from, Content content) {
    return switch (content.reading) {
      case HTML -> tags.next(from);
      case PHRASE -> nextInMarkdown(from, IntUnaryOperator.identity());
      case BLOCKS ->
          nextInMarkdown(
              from,
              row -> afterCode(row, startsContent(row, content), content.margin, NO_LISTENER));
    };
  }

  private boolean startsContent(int row, Content content) {
    return stretch.rowAt(content.start) == row - 1 && stretch.isBlankAfter(content.start);
  }

  /** Takes what gives, for a row, the row after those to pass from it on, or the row itself. */
  private @Nullable HtmlTag nextInMarkdown(int from, IntUnaryOperator afterPassed) {
    int at = from;
    while (at < text.length()) {
      int row = stretch.rowAt(at);
      int next = at == stretch.startOf(row) ? afterPassed.applyAsInt(row) : row;
      if (next > row) {
        at = stretch.endOf(next - 1) + 1;
        continue;
      }
      int reach = stretch.endOf(barriers[row] - 1);
      at = isBefore(angles.next(at), reach) ? at : stretch.endOf(row);
      for (; at < text.length() && text.charAt(at) != '\n'; at = afterAtom(at, reach)) {
        HtmlTag tag = text.charAt(at) == '<' ? tags.at(at) : null;
        if (tag != null && (tag.end() <= reach || passesBlankLines(tag))) {
          return tag;
        }
      }
      at++;
    }
    return null;
  }

  private static boolean isBefore(int found, int reach) {
    return found >= 0 && found < reach;
  }

  /** After a word, {@code <script>} or {@code <?} is more likely a mention than a script. */
  private boolean passesBlankLines(HtmlTag tag) {
    int before = tag.start() - 1;
    while (before >= 0 && text.charAt(before) == ' ') {
      before--;
    }
    return tag.isComment()
        || (tag.kind() == HtmlTag.Kind.OPAQUE
            && (before < 0 || "\n>".indexOf(text.charAt(before)) >= 0));
  }

  private int afterAtom(int at, int reach) {
    return switch (text.charAt(at)) {
      case '\\' -> Spelling.isEscape(text, at) ? at + 2 : at + 1;
      case '`' -> {
        int end = backticks.endOfCode(at);
        yield end >= 0 && end <= reach ? end : Spelling.afterRun(text, at);
      }
      default -> at + 1;
    };
  }

  private int afterCode(int row, boolean isFirst, int margin, FenceListener listener) {
    int after = row;
    if (isFirst || rows.get(row - 1).isBlank()) {
      while (after < rows.size() && rows.get(after).indent() >= margin + Row.TAB) {
        after++;
      }
    }
    int closer = fences.closerOf(row);
    if (after == row && closer >= 0) {
      listener.passed(row, closer);
      return closer + 1;
    }
    return after;
  }
}
