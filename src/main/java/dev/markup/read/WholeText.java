package dev.markup.read;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.io.Workspace;
import dev.markup.options.ReadOptions;
import dev.markup.report.Diagnostics;
import dev.markup.report.Messages;
import dev.markup.report.Reporter;
import dev.markup.source.Line;
import dev.markup.source.Source;
import dev.markup.source.SourceSpan;
import dev.markup.tree.Range;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A whole input in memory, for third-party parsers, with their positions mapped to source spans.
 */
public final class WholeText {
  private final List<Line> lines = new ArrayList<>();

  /** Reads all of a source, within the document size limit. */
  public WholeText(Source source) {
    source.sizes().limitOnlyDocument();
    for (Line line = source.firstLine(); line != null; line = source.lineAfter(line)) {
      lines.add(line);
    }
  }

  /** Returns the text with a line feed between lines, whatever their ends were. */
  public String text() {
    return String.join("\n", lines);
  }

  public Reader reader() {
    return new StringReader(text());
  }

  /** Reads a file that is not a document. Returns empty after a fatal error. */
  public static Optional<WholeText> read(
      String name, InputStream bytes, ReadOptions options, Consumer<Diagnostic> listener)
      throws IOException {
    return read(
        Source.ofBytes(
            name,
            bytes,
            options,
            Diagnostics.advisingOnEncoding("save the file as UTF-8", listener)));
  }

  /** Reads a file that the options name, and reports why if it cannot. */
  public static Optional<WholeText> read(Path file, Workspace workspace, Reporter reporter) {
    try (InputStream bytes = workspace.open(file)) {
      return read(file.toString(), bytes, ReadOptions.defaults(), reporter::report);
    } catch (IOException e) {
      reporter.report(unreadable(file, e));
      return Optional.empty();
    }
  }

  public static Diagnostic unreadable(Path file, IOException cause) {
    return Diagnostic.of(
        Code.CANNOT_READ,
        "cannot read it: " + Messages.reason(cause, "no such file"),
        "",
        Range.ofFile(file.toString()));
  }

  static Optional<WholeText> read(Source source) throws IOException {
    List<WholeText> whole = new ArrayList<>();
    source.read(() -> whole.add(new WholeText(source)));
    return whole.stream().findFirst();
  }

  /** Returns the lines, of which there is at least one. */
  public List<Line> lines() {
    return Collections.unmodifiableList(lines);
  }

  public SourceSpan all() {
    return at(1, 1).through(at(Integer.MAX_VALUE, Integer.MAX_VALUE));
  }

  /** Returns the point nearest to a line and a column that count from 1, in {@code char}s. */
  public SourceSpan at(int lineNumber, int column) {
    Line line = lines.get(Math.max(1, Math.min(lineNumber, lines.size())) - 1);
    int index = Math.max(0, Math.min(column - 1, line.length()));
    return line.sourceSpan(index, index);
  }

  /** Returns the position of a character's last occurrence before a point, or the text's start. */
  public SourceSpan lastBefore(SourceSpan point, char wanted) {
    int index = point.start();
    for (int number = (int) point.first().number(); number > 0; number--) {
      Line line = lines.get(number - 1);
      for (int i = Math.min(index, line.length()) - 1; i >= 0; i--) {
        if (line.charAt(i) == wanted) {
          return line.sourceSpan(i, i);
        }
      }
      index = Integer.MAX_VALUE;
    }
    return at(1, 1);
  }
}
