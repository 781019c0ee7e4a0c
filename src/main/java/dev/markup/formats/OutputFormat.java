package dev.markup.formats;

import dev.markup.options.WriteOptions;
import dev.markup.write.TreeWriter;
import java.io.OutputStream;
import java.util.List;
import java.util.function.BiFunction;

/**
 * A format that can be written.
 *
 * @param streams whether it writes each block as it comes, as against holding all of them
 */
public record OutputFormat(
    String name,
    List<String> extensions,
    List<Library> libraries,
    boolean streams,
    BiFunction<WriteOptions, OutputStream, TreeWriter> writer)
    implements Format {

  /** Starts a document on a stream. */
  public TreeWriter open(WriteOptions options, OutputStream out) {
    return writer.apply(options, out);
  }
}
