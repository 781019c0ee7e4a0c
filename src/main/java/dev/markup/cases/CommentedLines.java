package dev.markup.cases;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.options.ReadOptions;
import dev.markup.read.WholeText;
import dev.markup.source.Line;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The lines of a small file that a person may have typed.
 *
 * @param content the lines that say something, without blanks at their ends and comments
 * @param comments each comment, from its {@code #} to its line's end
 */
record CommentedLines(List<String> content, List<String> comments) {
  private static final Pattern COMMENT = Pattern.compile("(?<!\\S)#");

  static CommentedLines of(Path file) throws IOException, BadCaseException {
    CommentedLines rows = new CommentedLines(new ArrayList<>(), new ArrayList<>());
    for (Line line : linesOf(file)) {
      String[] parts = COMMENT.split(line, 2);
      if (!parts[0].isBlank()) {
        rows.content.add(parts[0].strip());
      }
      if (parts.length > 1) {
        rows.comments.add("#" + parts[1]);
      }
    }
    return rows;
  }

  static List<Line> linesOf(Path file) throws IOException, BadCaseException {
    List<Diagnostic> faults = new ArrayList<>();
    Optional<WholeText> text;
    try (InputStream bytes = Files.newInputStream(file)) {
      text = WholeText.read(file.toString(), bytes, ReadOptions.defaults(), faults::add);
    }
    if (!faults.isEmpty()) {
      throw new BadCaseException(faults.get(0));
    }
    return text.orElseThrow().lines();
  }
}
