package dev.markup;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.formats.InputFormat;
import dev.markup.options.ReadOptions;
import dev.markup.read.TreeCollector;
import dev.markup.read.TreeReceiver;
import dev.markup.report.DiagnosticCap;
import dev.markup.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Reads one format. It is immutable, and threads can share it.
 *
 * <p>Bad input produces diagnostics, never an exception. An {@link IOException} means that the
 * bytes could not be read. The name of an input is used only in ranges and diagnostics.
 */
public final class DocumentReader {
  private final InputFormat format;
  private final ReadOptions options;

  DocumentReader(InputFormat format, ReadOptions options) {
    this.format = format;
    this.options = options;
  }

  /** Reads text, under the name {@code <string>}. */
  public Document readString(String text) {
    return readString("<string>", text);
  }

  /** Reads text. */
  public Document readString(String name, String text) {
    try {
      return readWhole(name, listener -> Source.ofText(name, text, options, listener));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads a file. */
  public Document read(Path file) throws IOException {
    try (InputStream bytes = Files.newInputStream(file)) {
      return read(file.toString(), bytes);
    }
  }

  /** Reads a stream, which stays open. */
  public Document read(String name, InputStream bytes) throws IOException {
    return readWhole(name, listener -> Source.ofBytes(name, bytes, options, listener));
  }

  /** Like {@link #readBlocks(String, InputStream, BlockHandler, Consumer)}, for a file. */
  public boolean readBlocks(Path file, BlockHandler blocks, Consumer<Diagnostic> diagnostics)
      throws IOException {
    try (InputStream bytes = Files.newInputStream(file)) {
      return readBlocks(file.toString(), bytes, blocks, diagnostics);
    }
  }

  /**
   * Passes the top-level blocks to a handler one at a time, each after its diagnostics. Markup of
   * any length is read in the memory that its largest blocks need. Markdown Extra is held in memory
   * as text. XML and JSON are read whole first, and a root that is not a bare {@code body} is
   * passed as one block.
   *
   * @return whether all of the input was read, as in {@link Document#isComplete()}
   * @throws IOException if the stream, which stays open, or the handler throws it
   */
  public boolean readBlocks(
      String name, InputStream bytes, BlockHandler blocks, Consumer<Diagnostic> diagnostics)
      throws IOException {
    DiagnosticCap cap = new DiagnosticCap(options.limits().maxDiagnostics(), diagnostics);
    TreeReceiver receiver = (block, reporter) -> blocks.block(block);
    boolean complete = format.read(Source.ofBytes(name, bytes, options, cap), options, receiver);
    cap.finish();
    return complete;
  }

  private Document readWhole(String name, Function<Consumer<Diagnostic>, Source> opener)
      throws IOException {
    List<Diagnostic> diagnostics = new ArrayList<>();
    DiagnosticCap cap = new DiagnosticCap(options.limits().maxDiagnostics(), diagnostics::add);
    Source source = opener.apply(cap);
    source.sizes().limitDocument();
    TreeCollector collector = new TreeCollector(name);
    boolean complete = format.read(source, options, collector);
    cap.finish();
    return new Document(collector.root(), diagnostics, complete);
  }
}
