package dev.markup.cases;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * Compares a case's HTML, LaTeX or RTF with a file, line by line. The kind of line end and a
 * byte-order mark do not count.
 */
record ExpectedOutput(Path file, String actual) implements ExpectedResult {
  @Override
  public CaseFailure.Update update() {
    return CaseFailure.Update.writing(file, actual);
  }

  @Override
  public List<String> compare() throws IOException, BadCaseException {
    List<String> expectedLines = linesOf(String.join("\n", CommentedLines.linesOf(file)) + "\n");
    List<String> actualLines = linesOf(actual);
    int index = Arrays.mismatch(expectedLines.toArray(), actualLines.toArray());
    if (index < 0) {
      return List.of();
    }
    return List.of(
        file + ":" + (index + 1) + ": the output differs from this line",
        "  expected: " + describe(index, expectedLines, actualLines),
        "  actual:   " + describe(index, actualLines, expectedLines));
  }

  /** Empty output has one empty line, as an empty file does. */
  private static List<String> linesOf(String text) {
    return text.isEmpty() ? List.of("") : text.lines().toList();
  }

  private static String describe(int index, List<String> lines, List<String> others) {
    return index < lines.size()
        ? TreeDifference.quoteAroundDifference(
            lines.get(index), index < others.size() ? others.get(index) : null)
        : "nothing";
  }
}
