package dev.markup;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.driver.Pipeline;
import dev.markup.formats.OutputFormat;
import dev.markup.io.OutputSet;
import dev.markup.io.Workspace;
import dev.markup.options.WriteOptions;
import dev.markup.report.Reporter;
import dev.markup.tree.Element;
import dev.markup.write.WriteContext;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes trees in one format. Text is UTF-8. It is immutable, and threads can share it. */
public final class DocumentWriter {
  private final OutputFormat format;
  private final WriteOptions options;

  DocumentWriter(OutputFormat format, WriteOptions options) {
    this.format = format;
    this.options = options;
  }

  /**
   * Writes a tree and flushes the stream, which stays open.
   *
   * @return a warning for each thing that the format could not represent. A book adds the problems
   *     with its links, notes and images, and an error for each include that it had to leave out.
   *     After a {@code document-size-limit} error, nothing is written
   */
  public List<Diagnostic> write(Element tree, OutputStream out) throws IOException {
    List<Diagnostic> diagnostics = new ArrayList<>();
    Optional<OutputSet> outputs = convert(tree, context(out, null), diagnostics::add);
    if (outputs.isPresent()) {
      outputs.get().writeContentTo(out);
    }
    return List.copyOf(diagnostics);
  }

  /**
   * Writes a tree to a file, which is replaced atomically. LaTeX's images are copied to a folder
   * beside it. For a site, the path is its folder.
   *
   * @return the same diagnostics as {@link #write(Element, OutputStream)}
   */
  public List<Diagnostic> write(Element tree, Path file) throws IOException {
    List<Diagnostic> diagnostics = new ArrayList<>();
    Optional<OutputSet> outputs = convert(tree, context(null, file), diagnostics::add);
    if (outputs.isPresent()) {
      format.save(outputs.get(), file);
    }
    return List.copyOf(diagnostics);
  }

  /**
   * Returns a tree as text.
   *
   * @param diagnostics receives what {@link #write(Element, OutputStream)} returns
   * @throws UnsupportedOperationException if the format is not text: EPUB or PDF
   */
  public String writeString(Element tree, Consumer<Diagnostic> diagnostics) {
    if (format.kind() == OutputFormat.Kind.BINARY) {
      throw new UnsupportedOperationException(
          format.name() + " is not text; write it to a stream or a file");
    }
    try {
      return convert(tree, context(null, null), diagnostics::accept)
          .map(OutputSet::text)
          .orElse("");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Starts a document that is written block by block.
   *
   * @param diagnostics receives what {@link #write(Element, OutputStream)} returns
   */
  public BlockWriter open(OutputStream out, Consumer<Diagnostic> diagnostics) {
    return new BlockWriter(
        new Pipeline(
            format, options, context(out, null), Pipeline.Policy.ALWAYS, diagnostics::accept),
        out,
        diagnostics::accept);
  }

  private Optional<OutputSet> convert(Element tree, WriteContext context, Reporter reporter)
      throws IOException {
    return Pipeline.convert(tree, format, options, context, reporter);
  }

  private WriteContext context(@Nullable OutputStream out, @Nullable Path file) {
    if (file == null && format.kind() == OutputFormat.Kind.FOLDER) {
      throw new UnsupportedOperationException(
          format.name() + " is many files; write it to the path of a folder");
    }
    return new WriteContext(Workspace.onDisk(options.book().root(), file), out, progress -> {});
  }
}
