package dev.markup.write.tree.markup;

import dev.markup.read.markup.Dialect;
import dev.markup.read.markup.Syntax;
import dev.markup.read.markup.TextStart;
import dev.markup.source.Line;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Fills lines to a width. It gathers a run of text up to the next line end that the syntax asks
 * for, and then breaks it. Whether a line's start needs an escape is known only once its end is.
 */
final class Filler {
  /** A line that starts with one of these could pass for a block, to the lexer or to the eye. */
  private static final String BAD_STARTS = "-#*% \u00a0\u2007\u202f\ufeff";

  private final int width;
  private final Dialect dialect;
  private final StringBuilder done = new StringBuilder();
  private final StringBuilder run = new StringBuilder();
  private final List<Gap> gaps = new ArrayList<>();
  private final NavigableMap<Integer, TextStart> starts = new TreeMap<>();
  private final Map<Integer, Integer> linkEnds = new HashMap<>();
  private int runIndentation;
  private int runColumns;
  private boolean owesBlankLine;

  /** A space that a line break may replace: its place in the run, and the next line's column. */
  private record Gap(int index, int column, int indentation) {}

  Filler(int width, Dialect dialect) {
    this.width = width;
    this.dialect = dialect;
  }

  /** Adds text that stays on one line. If it starts a line, that is indented so far. */
  void add(String text, int indentation) {
    if (run.isEmpty()) {
      runIndentation = indentation;
    }
    run.append(text);
    runColumns += columns(text);
  }

  /** Adds a space where the line may break. */
  void addGap(int indentation) {
    // A break would drop this space at a text's start, and the white space before it elsewhere.
    if (!starts.containsKey(run.length())
        && !Syntax.isTrailingSpace(run.charAt(run.length() - 1))) {
      gaps.add(new Gap(run.length(), runColumns, indentation));
    }
    add(" ", indentation);
  }

  /** Says that the next character is one where the lexer looks for a block. */
  void markStart(TextStart start) {
    starts.put(run.length(), start);
  }

  /** Adds what an action adds, and remembers that it is a link in brackets. */
  void addLink(Runnable link) {
    int start = run.length();
    int linesBefore = done.length();
    link.run();
    if (done.length() == linesBefore) {
      linkEnds.put(start, run.length());
    }
  }

  boolean isAtLineStart() {
    return run.isEmpty();
  }

  /** Ends the line, if it has begun. */
  void endLine() {
    if (!run.isEmpty()) {
      done.append(owesBlankLine && !done.isEmpty() ? "\n" : "");
      owesBlankLine = false;
      breakRun();
      run.setLength(0);
      runColumns = 0;
      gaps.clear();
      starts.clear();
      linkEnds.clear();
    }
  }

  /** Ends the line, and leaves one blank line if any text follows. */
  void skipLine() {
    endLine();
    owesBlankLine = true;
  }

  /** Adds whole lines just as they are, empty ones too. */
  void addLines(List<String> lines) {
    endLine();
    add(String.join("\n", lines), 0);
    endLine();
  }

  String finish() {
    endLine();
    return done.toString();
  }

  private void breakRun() {
    gaps.add(new Gap(run.length(), runColumns, 0));
    Gap before = new Gap(-1, -1, runIndentation);
    for (int next = 0; next < gaps.size(); ) {
      int lastColumn =
          (int) Math.min(Integer.MAX_VALUE, before.column + 1L + width - before.indentation);
      int chosen = chooseGap(next, lastColumn);
      String line = escaped(before, gaps.get(chosen));
      int escapes = line.length() - (gaps.get(chosen).index - before.index - 1);
      if (escapes > 0 && before.indentation + columns(line) > width) {
        chosen = chooseGap(next, lastColumn - escapes);
        line = escaped(before, gaps.get(chosen));
      }
      done.append(" ".repeat(before.indentation)).append(line).append('\n');
      before = gaps.get(chosen);
      starts.put(before.index + 1, TextStart.CONTINUATION);
      next = chosen + 1;
    }
  }

  /** Takes the last gap that fits, and an earlier one if that spares the next line a bad start. */
  private int chooseGap(int first, int lastColumn) {
    int last = first;
    while (last + 1 < gaps.size() && gaps.get(last + 1).column <= lastColumn) {
      last++;
    }
    for (int candidate = last; candidate >= first; candidate--) {
      int after = gaps.get(candidate).index + 1;
      if (after > run.length() || BAD_STARTS.indexOf(run.charAt(after)) < 0) {
        return candidate;
      }
    }
    return last;
  }

  private String escaped(Gap before, Gap after) {
    int from = before.index + 1;
    Line line = Line.of(run.substring(from, after.index));
    Set<Integer> escapes = new TreeSet<>();
    starts
        .subMap(from, after.index)
        .forEach(
            (index, start) -> {
              int linkEnd = linkEnds.getOrDefault(index, after.index);
              if (start.needsEscape(line, index - from, dialect)) {
                escapes.add(index);
              } else if (linkEnd < after.index && start.looksLikeDefinition(line, linkEnd - from)) {
                escapes.add(run.indexOf("<", linkEnd));
              }
            });
    StringBuilder text = new StringBuilder();
    int copied = from;
    for (int index : escapes) {
      text.append(run, copied, index).append('\\');
      copied = index;
    }
    return text.append(run, copied, after.index).toString();
  }

  private static int columns(String text) {
    return text.codePointCount(0, text.length());
  }
}
