package dev.markup.formats;

import dev.markup.io.Destination;
import dev.markup.io.Library;
import dev.markup.io.OutputFolder;
import dev.markup.io.OutputSet;
import dev.markup.options.WriteOptions;
import dev.markup.write.TreeWriter;
import dev.markup.write.WriteContext;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;

/** A format that can be written. */
public record OutputFormat(
    String name,
    List<String> extensions,
    List<Library> libraries,
    Kind kind,
    BiFunction<WriteOptions, WriteContext, TreeWriter> writer)
    implements Format {

  /** How a format is written. */
  public enum Kind {
    /** Text that is written a block at a time. */
    STREAMED,
    /** Text that needs the whole document first. */
    HELD,
    /** Like {@link #HELD}, but not text. */
    BINARY,
    /** Many files, which are the companions of an empty document, by their paths in a folder. */
    FOLDER
  }

  /** Returns whether it writes each block as it comes, instead of holding all of them. */
  public boolean streams(WriteOptions options) {
    return kind == Kind.STREAMED && options.filters().isEmpty();
  }

  /** Saves the output with its companions, or for a folder all its files. */
  public void save(OutputSet outputs, Path path) throws IOException {
    if (kind == Kind.FOLDER) {
      OutputFolder.write(path, outputs.companions());
      return;
    }
    try (Destination destination = Destination.open(path)) {
      outputs.writeTo(
          destination.stream(),
          (file, content) -> {
            Destination.write(file, content);
            return true;
          });
      destination.commit();
    }
  }

  /** Starts a document. */
  public TreeWriter open(WriteOptions options, WriteContext context) {
    return writer.apply(options, context);
  }
}
