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
 * The lines of a small hand-written file, in which {@code #} starts a comment.
 *
 * @param content the non-blank lines, trimmed and without comments
 * @param comments each comment, from its {@code #} to the end of the line
 */
record CommentedLines(List<String> content, List<String> comments) {
  private static final Pattern COMMENT = Pattern.compile("(?<!\\S)#");

  static CommentedLines of(Path file) throws IOException, BadCaseException {
    CommentedLines result = new CommentedLines(new ArrayList<>(), new ArrayList<>());
    for (Line line : linesOf(file)) {
      String[] parts = COMMENT.split(line, 2);
      if (!parts[0].isBlank()) {
        result.content.add(parts[0].strip());
      }
      if (parts.length > 1) {
        result.comments.add("#" + parts[1]);
      }
    }
    return result;
  }

  static List<Line> linesOf(Path file) throws IOException, BadCaseException {
    List<Diagnostic> diagnostics = new ArrayList<>();
    Optional<WholeText> text;
    try (InputStream bytes = Files.newInputStream(file)) {
      text = WholeText.read(file.toString(), bytes, ReadOptions.defaults(), diagnostics::add);
    }
    if (!diagnostics.isEmpty()) {
      throw new BadCaseException(diagnostics.get(0));
    }
    return text.orElseThrow().lines();
  }
}
