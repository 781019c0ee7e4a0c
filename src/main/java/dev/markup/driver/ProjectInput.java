package dev.markup.driver;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.formats.InputFormat;
import dev.markup.io.Workspace;
import dev.markup.options.ReadOptions;
import dev.markup.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * A document of a project.
 *
 * @param name for ranges and diagnostics
 * @param isReported false if it is read only so that the others can link to it
 */
public record ProjectInput(String name, InputFormat format, Opener opener, boolean isReported) {
  /** Opens the document, whose source the caller closes. */
  @FunctionalInterface
  public interface Opener {
    Source open(Workspace workspace, ReadOptions options, Consumer<Diagnostic> listener)
        throws IOException;
  }

  public static ProjectInput ofFile(String name, Path file, InputFormat format) {
    return new ProjectInput(
        name,
        format,
        (workspace, options, listener) ->
            Source.ofBytes(name, workspace.open(file), options, listener),
        true);
  }

  public static ProjectInput ofStream(String name, InputStream bytes, InputFormat format) {
    return new ProjectInput(
        name,
        format,
        (workspace, options, listener) -> Source.ofBytes(name, bytes, options, listener),
        true);
  }

  public static ProjectInput ofText(String name, String text, InputFormat format) {
    return new ProjectInput(
        name,
        format,
        (workspace, options, listener) -> Source.ofText(name, text, options, listener),
        true);
  }

  public ProjectInput unreported() {
    return new ProjectInput(name, format, opener, false);
  }
}
