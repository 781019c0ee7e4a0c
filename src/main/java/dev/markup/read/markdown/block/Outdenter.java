package dev.markup.read.markdown.block;

import dev.markup.read.markdown.syntax.LineSlice;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Removes a container's indentation from its lines. Fenced code moves as a whole, so that each of
 * its lines keeps its indentation relative to the fence.
 */
final class Outdenter {
  private final List<LineSlice> lines;
  private final List<LineSlice> moved;
  private final int columns;
  private final FenceMatcher fences;
  private @Nullable FenceMatcher fencesOnceMoved;

  private Outdenter(List<LineSlice> lines, int columns) {
    this.lines = lines;
    this.moved = new ArrayList<>(lines.size());
    this.columns = columns;
    this.fences = new FenceMatcher(lines);
  }

  /**
   * Returns a copy with the first line replaced, and the others outdented by up to some columns.
   */
  static List<LineSlice> outdent(LineSlice firstLine, List<LineSlice> lines, int columns) {
    Outdenter outdenter = new Outdenter(lines, columns);
    for (int at = 0; at < lines.size(); at = outdenter.moved.size()) {
      outdenter.moved.add(at == 0 ? firstLine : lines.get(at).outdented(columns));
      int closer = outdenter.closerOf(at);
      if (closer >= 0) {
        outdenter.moveCode(at, closer);
      }
    }
    return outdenter.moved;
  }

  /** Two fences that are too far out of line to pair up may do so once they are outdented. */
  private int closerOf(int at) {
    if (fences.closerOf(at) >= 0 || Fence.at(lines.get(at)) == null) {
      return fences.closerOf(at);
    } else if (fencesOnceMoved == null) {
      fencesOnceMoved =
          new FenceMatcher(lines.stream().map(line -> line.outdented(columns)).toList());
    }
    return fencesOnceMoved.closerOf(at);
  }

  /** Moves the lines after an opening fence that has just been moved. */
  private void moveCode(int opener, int closer) {
    List<LineSlice> code = lines.subList(opener + 1, closer);
    LineSlice closingFence = lines.get(closer);
    int newColumn = columnOfFence(moved.get(opener));
    int shift = Math.min(columnOfFence(lines.get(opener)) - newColumn, columns);
    int closerShift = Math.max(shift, closingFence.indent() - newColumn);
    if (LineKind.afterAllMarkers(lines.get(opener)) > 0 && !moved.get(opener).isIndented()) {
      // A marker can have any width, so the closing fence shows where the code's margin is.
      shift = Math.min(closerShift, smallestIndent(code));
    }
    for (LineSlice line : code) {
      moved.add(line.outdented(shift));
    }
    // In indented code, a fence is a line of code like any other.
    moved.add(closingFence.outdented(moved.get(opener).isIndented() ? shift : closerShift));
  }

  private static int columnOfFence(LineSlice line) {
    int afterMarkers = LineKind.afterAllMarkers(line);
    return afterMarkers + line.from(afterMarkers).indent();
  }

  private static int smallestIndent(List<LineSlice> code) {
    int smallest = Integer.MAX_VALUE;
    for (LineSlice line : code) {
      smallest = line.isBlank() ? smallest : Math.min(smallest, line.indent());
    }
    return smallest;
  }
}
