package dev.markup;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.formats.OutputFormat;
import dev.markup.options.WriteOptions;
import dev.markup.tree.Element;
import dev.markup.write.TreeWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Writes trees in one format, as UTF-8. It is immutable, and threads can share it. */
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
   * @return a warning for each thing that the format could not carry
   */
  public List<Diagnostic> write(Element tree, OutputStream out) throws IOException {
    List<Diagnostic> warnings = new ArrayList<>();
    TreeWriter writer = format.open(options, out);
    writer.tree(tree, warnings::add);
    writer.finish();
    return List.copyOf(warnings);
  }

  /**
   * Returns a tree as text.
   *
   * @param warnings gets a warning for each thing that the format could not carry
   */
  public String writeString(Element tree, Consumer<Diagnostic> warnings) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      write(tree, bytes).forEach(warnings);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toString(StandardCharsets.UTF_8);
  }

  /**
   * Starts a document that is written block by block.
   *
   * @param warnings gets a warning for each thing that the format could not carry
   */
  public BlockWriter open(OutputStream out, Consumer<Diagnostic> warnings) {
    return new BlockWriter(format.open(options, out), warnings::accept);
  }
}
