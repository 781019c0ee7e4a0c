package dev.markup.lsp.feature;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.fmt.Formatted;
import dev.markup.fmt.Formatter;
import dev.markup.lsp.analysis.Analysis;
import dev.markup.lsp.analysis.SourceFile;
import dev.markup.lsp.analysis.Span;
import dev.markup.options.WriteOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.eclipse.lsp4j.TextEdit;

/** Formats a document as {@code markup fmt} does. */
public final class Formatting {
  private Formatting() {}

  /**
   * Returns one edit of the lines from the first change to the last, so that a cursor elsewhere
   * stays.
   */
  public static List<TextEdit> of(Analysis analysis, SourceFile file) throws IOException {
    if (!file.hasLanguage(Formatter.LANGUAGE.name())) {
      return List.of();
    }
    Trial.requireProject(analysis);
    String old = file.text().text();
    Formatted formatted =
        new Formatter(analysis.readOptions(), WriteOptions.defaults().width(), false)
            .format(
                file.path().toString(),
                new ByteArrayInputStream(old.getBytes(UTF_8)),
                publishedAlready -> {});
    formatted
        .refusal()
        .ifPresent(
            refusal -> {
              throw new RefusedException(refusal.message());
            });
    String now = new String(formatted.bytes(), UTF_8);
    int same = Arrays.mismatch(old.toCharArray(), now.toCharArray());
    if (same < 0) {
      return List.of();
    }
    int start = old.lastIndexOf('\n', same - 1) + 1;
    int kept = 0;
    for (int i = 1;
        i <= Math.min(old.length(), now.length()) - start
            && old.charAt(old.length() - i) == now.charAt(now.length() - i);
        i++) {
      kept = old.charAt(old.length() - i) == '\n' ? i - 1 : kept;
    }
    return List.of(
        new TextEdit(
            new Span(file, start, old.length() - kept).range(),
            now.substring(start, now.length() - kept)));
  }
}
