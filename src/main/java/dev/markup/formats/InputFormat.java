package dev.markup.formats;

import dev.markup.io.Library;
import dev.markup.options.ReadOptions;
import dev.markup.read.TreeReader;
import dev.markup.read.TreeReceiver;
import dev.markup.source.Source;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;

/**
 * A format that can be read.
 *
 * @param isProse whether people write in it, unlike the formats in which programs store trees
 */
public record InputFormat(
    String name,
    List<String> extensions,
    List<Library> libraries,
    boolean isProse,
    Supplier<TreeReader> reader)
    implements Format {

  /**
   * Reads a source, and returns whether it got to the end. If not, the last diagnostic says why.
   *
   * @throws IOException if the input or the receiver fails
   */
  public boolean read(Source source, ReadOptions options, TreeReceiver receiver)
      throws IOException {
    return source.read(() -> reader.get().read(source, options, receiver));
  }
}
