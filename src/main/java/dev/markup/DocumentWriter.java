package dev.markup;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.formats.OutputFormat;
import dev.markup.io.Destination;
import dev.markup.options.WriteOptions;
import dev.markup.tree.Element;
import dev.markup.write.Sink;
import dev.markup.write.TreeWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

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
   * @return a warning for each thing that the format could not carry. A book adds the faults of its
   *     links, notes and images, and an error for each include that it had to leave out
   */
  public List<Diagnostic> write(Element tree, OutputStream out) throws IOException {
    List<Diagnostic> diagnostics = new ArrayList<>();
    write(tree, Sink.of(out), diagnostics);
    return List.copyOf(diagnostics);
  }

  /**
   * Writes a tree to a file, which is replaced whole or not at all. LaTeX's images are copied to a
   * folder beside it.
   *
   * @return what {@link #write(Element, OutputStream)} does
   */
  public List<Diagnostic> write(Element tree, Path file) throws IOException {
    List<Diagnostic> diagnostics = new ArrayList<>();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    TreeWriter writer = write(tree, new Sink(bytes, file, progress -> {}), diagnostics);

    for (Map.Entry<String, byte[]> companion : writer.companions().entrySet()) {
      Path copy = file.resolveSibling(companion.getKey());
      Files.createDirectories(copy.resolveSibling(""));
      replace(copy, companion.getValue());
    }
    replace(file, bytes.toByteArray());
    return List.copyOf(diagnostics);
  }

  /**
   * Returns a tree as text.
   *
   * @param diagnostics gets what {@link #write(Element, OutputStream)} returns
   * @throws UnsupportedOperationException if the format is not text: EPUB or PDF
   */
  public String writeString(Element tree, Consumer<Diagnostic> diagnostics) {
    if (format.kind() == OutputFormat.Kind.BINARY) {
      throw new UnsupportedOperationException(
          format.name() + " is not text; write it to a stream or a file");
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      write(tree, bytes).forEach(diagnostics);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toString(StandardCharsets.UTF_8);
  }

  /**
   * Starts a document that is written block by block.
   *
   * @param diagnostics gets what {@link #write(Element, OutputStream)} returns
   */
  public BlockWriter open(OutputStream out, Consumer<Diagnostic> diagnostics) {
    return new BlockWriter(format.open(options, Sink.of(out)), diagnostics::accept);
  }

  private TreeWriter write(Element tree, Sink sink, List<Diagnostic> diagnostics)
      throws IOException {
    TreeWriter writer = format.open(options, sink);
    writer.tree(tree, diagnostics::add);
    writer.finish();
    return writer;
  }

  private static void replace(Path file, byte[] content) throws IOException {
    try (Destination destination = Destination.open(file)) {
      destination.stream().write(content);
      destination.commit();
    }
  }
}
