package dev.markup.read.markdown.block;

import dev.markup.read.markdown.syntax.LineSlice;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Pairs the opening and closing fences of a container, in one backward pass. */
final class FenceMatcher {
  private final Map<Integer, Integer> closers = new HashMap<>();

  private record Shape(char character, int length, int indent) {}

  FenceMatcher(List<LineSlice> lines) {
    Map<Shape, Integer> nearest = new HashMap<>();
    for (int at = lines.size() - 1; at >= 0; at--) {
      LineSlice line = lines.get(at);
      // Pair a fence after a marker too, or its closer would be mistaken for an opener.
      int afterMarker = LineKind.afterAllMarkers(line);
      LineSlice text = line.from(afterMarker);
      Fence fence = Fence.at(text);
      if (fence != null) {
        Shape shape =
            new Shape(text.first(), fence.delimiter().length(), afterMarker + text.indent());
        pair(at, shape, afterMarker > 0, nearest);
        if (fence.isBare() && afterMarker == 0) {
          nearest.put(shape, at);
        }
      }
    }
  }

  /** Returns the index of the line that closes the fence on a line, or -1. */
  int closerOf(int line) {
    return closers.isEmpty() ? -1 : closers.getOrDefault(line, -1);
  }

  /** An indented fence may belong to an item, whose lines lose up to one level of indentation. */
  private void pair(int line, Shape opener, boolean followsMarker, Map<Shape, Integer> nearest) {
    int tolerance = opener.indent == 0 ? 0 : LineSlice.TAB - 1;
    for (int indent = followsMarker ? 0 : opener.indent - tolerance;
        indent <= opener.indent + tolerance;
        indent++) {
      Integer closer = nearest.get(new Shape(opener.character, opener.length, indent));
      if (closer != null) {
        closers.merge(line, closer, Math::min);
      }
    }
  }
}
