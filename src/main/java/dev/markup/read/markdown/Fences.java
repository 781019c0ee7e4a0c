package dev.markup.read.markdown;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Pairs the fences of a region, in one pass from its end. */
final class Fences {
  private final Map<Integer, Integer> closers = new HashMap<>();

  private record Shape(char sign, int length, int indent) {}

  Fences(List<Row> rows) {
    Map<Shape, Integer> nearest = new HashMap<>();
    for (int at = rows.size() - 1; at >= 0; at--) {
      Row row = rows.get(at);
      // A fence that follows a marker must not leave its closer to be taken for an opener.
      int afterMarker = Lead.afterAllMarkers(row);
      Row text = row.from(afterMarker);
      Fence fence = Fence.at(text);
      if (fence != null) {
        Shape shape = new Shape(text.first(), fence.signs().length(), afterMarker + text.indent());
        pair(at, shape, afterMarker > 0, nearest);
        if (fence.isBare() && afterMarker == 0) {
          nearest.put(shape, at);
        }
      }
    }
  }

  /** Returns the row that closes the fence in a row, or -1 if there is no such pair. */
  int closerOf(int row) {
    return closers.isEmpty() ? -1 : closers.getOrDefault(row, -1);
  }

  /** An indented fence may belong to an item, whose lines lose up to a level of indentation. */
  private void pair(int row, Shape opener, boolean followsMarker, Map<Shape, Integer> nearest) {
    int leeway = opener.indent == 0 ? 0 : Row.TAB - 1;
    for (int indent = followsMarker ? 0 : opener.indent - leeway;
        indent <= opener.indent + leeway;
        indent++) {
      Integer closer = nearest.get(new Shape(opener.sign, opener.length, indent));
      if (closer != null) {
        closers.merge(row, closer, Math::min);
      }
    }
  }
}
