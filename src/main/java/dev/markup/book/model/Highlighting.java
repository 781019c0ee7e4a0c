package dev.markup.book.model;

import dev.markup.text.LineRanges;
import java.util.ArrayList;
import java.util.List;

/**
 * What a listing shows besides its text: line numbers, marked lines, and the colours that a pass
 * supplies.
 */
public final class Highlighting {
  private final int firstNumber;
  private final LineRanges marked;
  private final boolean isLanguageImplied;
  private String kinds = "";

  /**
   * @param firstNumber 0 if the lines have no numbers
   * @param isLanguageImplied whether the language is only the extension of a file
   */
  public Highlighting(int firstNumber, LineRanges marked, boolean isLanguageImplied) {
    this.firstNumber = firstNumber;
    this.marked = marked;
    this.isLanguageImplied = isLanguageImplied;
  }

  public boolean isLanguageImplied() {
    return isLanguageImplied;
  }

  /** Takes what {@link CodeLine#kinds} has, for the whole text. */
  public void setKinds(String digits) {
    kinds = digits;
  }

  public boolean isPlain() {
    return firstNumber == 0 && marked.equals(LineRanges.NONE) && kinds.isEmpty();
  }

  List<CodeLine> linesOf(String code) {
    List<CodeLine> lines = new ArrayList<>();
    int start = 0;
    for (String line : code.lines().toList()) {
      int end = start + line.length();
      int number = Math.max(1, firstNumber) + lines.size();
      lines.add(
          new CodeLine(
              line,
              kinds.isEmpty() ? "" : kinds.substring(start, end),
              firstNumber == 0 ? 0 : number,
              marked.contains(number)));
      start = end + (code.startsWith("\r\n", end) ? 2 : 1);
    }
    return lines;
  }
}
