package dev.markup.tree;

import java.util.Objects;

/**
 * A span of an input. Lines and columns start at 1. A column counts the characters (Unicode code
 * points) of the line as it was typed, so a tab is one column.
 *
 * @param file the file's name, as it was given
 * @param line the line of the first character, or 0 if the range has no position
 * @param column the column of the first character
 * @param endLine the line where the range ends
 * @param endColumn the column just after the last character
 * @param input the name of the top-level input: the file itself, or the input that includes it
 */
public record Range(String file, int line, int column, int endLine, int endColumn, String input) {
  /** The range of a node that comes from no input. */
  public static final Range NONE = ofFile("");

  /** Checks that the names are not null. */
  public Range {
    Objects.requireNonNull(file, "file");
    Objects.requireNonNull(input, "input");
  }

  /** Creates a range in a top-level input. */
  public Range(String file, int line, int column, int endLine, int endColumn) {
    this(file, line, column, endLine, endColumn, file);
  }

  /** Returns a range that names a file, but no position in it. */
  public static Range ofFile(String file) {
    return new Range(file, 0, 0, 0, 0);
  }

  /** Returns whether the range has lines and columns. */
  public boolean hasPosition() {
    return line > 0;
  }

  /**
   * Returns the range from the start of this one to the end of a later one. If they are not both
   * positions in one file, it returns the first that has a position.
   */
  public Range through(Range last) {
    if (!hasPosition()) {
      return last;
    }
    boolean joins = last.hasPosition() && file.equals(last.file);
    return joins ? new Range(file, line, column, last.endLine, last.endColumn, input) : this;
  }

  /** Returns the start as {@code file:line:column}, or the file alone if there is no position. */
  @Override
  public String toString() {
    return hasPosition() ? file + ":" + line + ":" + column : file;
  }
}
