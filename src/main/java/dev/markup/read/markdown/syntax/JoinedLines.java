package dev.markup.read.markdown.syntax;

import dev.markup.source.SourceSpan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lines joined by line feeds into one string, with a map from its offsets back to the lines. */
public final class JoinedLines {
  public final String text;
  private final List<LineSlice> lines;

  /** The offset of each line, plus one entry for where a further line would start. */
  private final int[] starts;

  /** Offsets are mostly requested in order, so most are in the same line as the previous one. */
  private int lastFound;

  /** There must be at least one line. */
  public JoinedLines(List<LineSlice> lines) {
    this.lines = lines;
    this.starts = new int[lines.size() + 1];
    for (int i = 1; i < starts.length; i++) {
      starts[i] = starts[i - 1] + lines.get(i - 1).length() + 1;
    }
    this.text = lines.size() == 1 ? lines.get(0).text() : join(lines);
  }

  /** Joins lines, without the white space at the start and end. */
  public static JoinedLines trimmed(List<LineSlice> lines) {
    int first = 0;
    int last = lines.size() - 1;
    while (first < last && lines.get(first).isBlank()) {
      first++;
    }
    while (first < last && lines.get(last).isBlank()) {
      last--;
    }
    List<LineSlice> kept = new ArrayList<>(lines.subList(first, last + 1));
    kept.set(0, lines.get(first).unindented());
    kept.set(last - first, kept.get(last - first).withoutTrailingSpace());
    return new JoinedLines(kept);
  }

  private static String join(List<LineSlice> lines) {
    String[] texts = new String[lines.size()];
    for (int i = 0; i < texts.length; i++) {
      texts[i] = lines.get(i).text();
    }
    return String.join("\n", texts);
  }

  /** Returns the index of the line that contains an offset, or ends at it. */
  public int lineAt(int offset) {
    if (offset < starts[lastFound] || offset >= starts[lastFound + 1]) {
      int found = Arrays.binarySearch(starts, 0, lines.size(), offset);
      lastFound = found >= 0 ? found : -found - 2;
    }
    return lastFound;
  }

  public int startOf(int line) {
    return starts[line];
  }

  public int endOf(int line) {
    return starts[line + 1] - 1;
  }

  /** Returns whether there are only spaces from an offset to the end of its line. */
  public boolean isBlankAfter(int offset) {
    int line = lineAt(offset);
    return lines.get(line).from(offset - starts[line]).isBlank();
  }

  public List<LineSlice> linesBetween(int from, int to) {
    List<LineSlice> parts = new ArrayList<>();
    for (int i = lineAt(from); i < lines.size() && starts[i] <= to; i++) {
      parts.add(
          lines.get(i).between(Math.max(from - starts[i], 0), Math.min(to, endOf(i)) - starts[i]));
    }
    return parts;
  }

  public SourceSpan sourceSpan(int from, int to) {
    int first = lineAt(from);
    int start = from - starts[first];
    if (to <= endOf(first)) {
      return lines.get(first).sourceSpan(start, to - starts[first]);
    }
    int last = lineAt(to);
    return lines
        .get(first)
        .from(start)
        .sourceSpan()
        .through(lines.get(last).sourceSpan(0, to - starts[last]));
  }
}
