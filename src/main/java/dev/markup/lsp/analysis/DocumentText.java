package dev.markup.lsp.analysis;

import dev.markup.source.Source;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;

/** A text, with conversions between its offsets, the protocol's positions and our own ranges. */
public final class DocumentText {
  private final String text;
  private final int[] lineStarts;

  /**
   * The offsets of the surrogate pairs, and the same counted in code points. A line may be too long
   * to scan for each token.
   */
  private final int[] pairs;

  private final int[] pairsInCodePoints;

  public DocumentText(String text) {
    IntStream.Builder starts = IntStream.builder().add(0);
    IntStream.Builder surrogates = IntStream.builder();
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == '\n' || (text.charAt(i) == '\r' && !text.startsWith("\n", i + 1))) {
        starts.add(i + 1);
      } else if (Character.isSupplementaryCodePoint(text.codePointAt(i))) {
        surrogates.add(i);
      }
    }
    this.text = text;
    this.lineStarts = starts.build().toArray();
    this.pairs = surrogates.build().toArray();
    this.pairsInCodePoints = IntStream.range(0, pairs.length).map(i -> pairs[i] - i).toArray();
  }

  public String text() {
    return text;
  }

  public DocumentText replace(int start, int end, String replacement) {
    return new DocumentText(
        text.substring(0, start) + replacement + text.substring(Math.max(start, end)));
  }

  /** A position past the end of its line, or of the text, means that end. */
  public int offsetOf(Position position) {
    int start = startOfLine(position.getLine());
    return start
        + Math.max(0, Math.min(position.getCharacter(), endOfLine(position.getLine()) - start));
  }

  /**
   * Takes a line and a column of ours, which count from 1, in code points and without a byte-order
   * mark.
   */
  public int offsetOf(int line, int column) {
    int end = endOfLine(line - 1);
    int at = startOfLine(line - 1);
    at += line == 1 && end > 0 && text.charAt(0) == Source.BYTE_ORDER_MARK ? 1 : 0;
    int codePoints = at - countBelow(at, pairs) + Math.max(0, Math.min(column - 1, end - at));
    return Math.min(end, codePoints + countBelow(codePoints, pairsInCodePoints));
  }

  public Position positionOf(int offset) {
    int line = countBelow(offset + 1, lineStarts) - 1;
    return new Position(line, offset - lineStarts[line]);
  }

  /** Lines count from 0. */
  public int startOfLine(int line) {
    return line >= lineStarts.length ? text.length() : lineStarts[Math.max(0, line)];
  }

  /** Returns the offset before the line's terminator. */
  public int endOfLine(int line) {
    if (line + 1 >= lineStarts.length || line == Integer.MAX_VALUE) {
      return text.length();
    }
    int end = lineStarts[Math.max(0, line) + 1] - 1;
    return text.startsWith("\r\n", end - 1) ? end - 1 : end;
  }

  private static int countBelow(int limit, int[] ascending) {
    int found = Arrays.binarySearch(ascending, limit);
    return found >= 0 ? found : -found - 1;
  }
}
