package dev.markup.read;

import dev.markup.diagnostic.Code;
import dev.markup.report.Reporter;
import dev.markup.source.Line;
import dev.markup.source.Source;
import dev.markup.source.SourceSpan;
import dev.markup.tree.Node;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * The YAML between two lines at the top of a Markdown file.
 *
 * @param lineCount how many lines it takes, or 0 if there is none
 * @param blocks a {@code meta} for each value or, if the YAML is broken, its text as a listing
 */
public record FrontMatter(int lineCount, List<Node> blocks, Reporter reporter) {
  private static final FrontMatter NONE = new FrontMatter(0, List.of(), none -> {});

  /** Reads any front matter from all the lines of a source. */
  public static FrontMatter read(List<Line> lines, Source source, int depthLimit) {
    if (!startsAt(lines)) {
      return NONE;
    }
    int closer = 1;
    while (closer < lines.size()
        && !is(lines.get(closer), "---")
        && !is(lines.get(closer), "...")) {
      closer++;
    }
    SourceSpan opener = lines.get(0).sourceSpan(0, lines.get(0).length());
    if (closer == lines.size()) {
      String message = "no line closes this front matter, so it is read as a rule and text";
      source.diagnostics().add(opener.diagnostic(Code.FRONT_MATTER, message, "end it with ---"));
      return NONE;
    }
    List<Node> blocks = new YamlMetadata(lines.subList(1, closer), source, depthLimit).read();
    SourceSpan whole = opener.through(lines.get(closer).sourceSpan(0, 0));
    source.diagnostics().deliverThrough(whole);
    return new FrontMatter(closer + 1, blocks, source.diagnostics().reporterFor(whole));
  }

  /**
   * Returns whether the first line is a rule, and the next that is no comment starts with a key.
   */
  public static boolean startsAt(List<? extends CharSequence> lines) {
    return is(lines.get(0), "---")
        && lines.size() > 1
        && !is(lines.get(1), "")
        && lines.stream()
            .skip(1)
            .map(CharSequence::toString)
            .filter(line -> !line.startsWith("#"))
            .findFirst()
            .filter(
                line ->
                    line.matches(
                        "(?s)[\"']?[\\p{L}\\p{N}_][\\p{L}\\p{N}_.-]*+[\"']? *+:([ \t].*)?"))
            .isPresent();
  }

  public void passTo(TreeReceiver receiver) {
    try {
      for (Node block : blocks) {
        receiver.block(block, reporter);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean is(CharSequence line, String text) {
    return line.toString().stripTrailing().equals(text);
  }
}
