package dev.markup.read;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.report.Reporter;
import dev.markup.tree.Range;
import java.util.function.Consumer;

/**
 * A document's request for another file.
 *
 * @param path the file's path as written
 * @param place where it is written
 * @param reporter receives the reason if the include is rejected
 * @param listener receives the diagnostics of the included file
 */
public record Include(String path, Range place, Reporter reporter, Consumer<Diagnostic> listener) {
  /** Reports why the file is left out. */
  public void refuse(Code code, String message, String fix) {
    reporter.report(Diagnostic.of(code, message, fix, place));
  }
}
