package dev.markup.write.tree.markup;

import dev.markup.read.markup.Dialect;
import dev.markup.read.markup.Syntax;
import dev.markup.read.markup.TextStart;
import dev.markup.source.Line;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Wraps text to a width. It buffers a run of text up to the next line end that the syntax requires,
 * then breaks it into lines. Whether a line's start needs escaping is known only once its end is.
 */
final class LineWrapper {
  /** A line that starts with one of these could look like a block, to the lexer or to a person. */
  private static final String AMBIGUOUS_STARTS = "-#*% \u00a0\u2007\u202f\ufeff";

  private final int width;
  private final Dialect dialect;
  private final StringBuilder output = new StringBuilder();
  private final StringBuilder run = new StringBuilder();
  private final List<BreakPoint> breakPoints = new ArrayList<>();
  private final NavigableMap<Integer, TextStart> starts = new TreeMap<>();
  private final Map<Integer, Integer> linkEnds = new HashMap<>();
  private final NavigableSet<Integer> doubtfulText = new TreeSet<>();
  private final BitSet tokenStarts = new BitSet();
  private int runIndentation;
  private int runColumns;
  private boolean blankLinePending;

  /** A space that a line break may replace: its position in the run, and the next line's indent. */
  private record BreakPoint(int index, int column, int indentation) {}

  LineWrapper(int width, Dialect dialect) {
    this.width = width;
    this.dialect = dialect;
  }

  /** Adds unbreakable text. The indentation applies if it starts a line. */
  void add(String text, int indentation) {
    if (run.isEmpty()) {
      runIndentation = indentation;
    }
    run.append(text);
    runColumns += columns(text);
  }

  /** Adds a delimiter, which no backslash may precede. */
  void addToken(String text, int indentation) {
    int last = breakPoints.size() - 1;
    if (last >= 0
        && breakPoints.get(last).index == run.length() - 1
        && TextStart.CONTINUATION.needsEscape(Line.of(text), 0, dialect)) {
      breakPoints.remove(last);
    }
    tokenStarts.set(run.length());
    add(text, indentation);
  }

  /** Marks the next character as text, which needs a backslash if a token starts there. */
  void markText() {
    doubtfulText.add(run.length());
  }

  /** Adds a space where the line may break. */
  void addBreakableSpace(int indentation) {
    // A break would lose this space at the start of a text, and any white space before it.
    if (!starts.containsKey(run.length())
        && !Syntax.isTrailingSpace(run.charAt(run.length() - 1))) {
      breakPoints.add(new BreakPoint(run.length(), runColumns, indentation));
    }
    add(" ", indentation);
  }

  /** Marks the next character as one where the lexer looks for a block. */
  void markStart(TextStart start) {
    starts.put(run.length(), start);
  }

  /** Runs an action that prints a bracketed link, and records the link's extent. */
  void addLink(Runnable link) {
    int start = run.length();
    int linesBefore = output.length();
    link.run();
    if (output.length() == linesBefore) {
      linkEnds.put(start, run.length());
    }
  }

  boolean isAtLineStart() {
    return run.isEmpty();
  }

  /** Ends the line, unless it is empty. */
  void endLine() {
    if (!run.isEmpty()) {
      output.append(blankLinePending && !output.isEmpty() ? "\n" : "");
      blankLinePending = false;
      breakRun();
      run.setLength(0);
      runColumns = 0;
      breakPoints.clear();
      starts.clear();
      linkEnds.clear();
      doubtfulText.clear();
      tokenStarts.clear();
    }
  }

  /** Ends the line, and leaves one blank line if any text follows. */
  void skipLine() {
    endLine();
    blankLinePending = true;
  }

  /** Adds whole lines unchanged, including empty ones. */
  void addLines(List<String> lines) {
    endLine();
    add(String.join("\n", lines), 0);
    endLine();
  }

  String finish() {
    endLine();
    return output.toString();
  }

  private void breakRun() {
    breakPoints.add(new BreakPoint(run.length(), runColumns, 0));
    BreakPoint before = new BreakPoint(-1, -1, runIndentation);
    for (int next = 0; next < breakPoints.size(); ) {
      int lastColumn =
          (int) Math.min(Integer.MAX_VALUE, before.column + 1L + width - before.indentation);
      int chosen = chooseBreak(next, lastColumn);
      String line = escaped(before, breakPoints.get(chosen));
      int escapes = line.length() - (breakPoints.get(chosen).index - before.index - 1);
      if (escapes > 0 && before.indentation + columns(line) > width) {
        chosen = chooseBreak(next, lastColumn - escapes);
        line = escaped(before, breakPoints.get(chosen));
      }
      output.append(" ".repeat(before.indentation)).append(line).append('\n');
      before = breakPoints.get(chosen);
      starts.put(before.index + 1, TextStart.CONTINUATION);
      next = chosen + 1;
    }
  }

  /** Picks the last break that fits, or an earlier one if that avoids an ambiguous line start. */
  private int chooseBreak(int first, int lastColumn) {
    int last = first;
    while (last + 1 < breakPoints.size() && breakPoints.get(last + 1).column <= lastColumn) {
      last++;
    }
    for (int candidate = last; candidate >= first; candidate--) {
      int after = breakPoints.get(candidate).index + 1;
      if (after > run.length() || AMBIGUOUS_STARTS.indexOf(run.charAt(after)) < 0) {
        return candidate;
      }
    }
    return last;
  }

  private String escaped(BreakPoint before, BreakPoint after) {
    int from = before.index + 1;
    Line line = Line.of(run.substring(from, after.index));
    Set<Integer> escapes = new TreeSet<>();
    starts
        .subMap(from, after.index)
        .forEach(
            (index, start) -> {
              int linkEnd = linkEnds.getOrDefault(index, after.index);
              if (!tokenStarts.get(index) && start.needsEscape(line, index - from, dialect)) {
                escapes.add(index);
              } else if (linkEnd < after.index
                  && start.looksLikeDefinition(line, linkEnd - from, dialect)) {
                escapes.add(run.indexOf("<", linkEnd));
              }
            });
    for (int index : doubtfulText.subSet(from, after.index)) {
      if (dialect.startsToken(line, index - from)) {
        escapes.add(index);
      }
    }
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
