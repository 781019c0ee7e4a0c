package dev.markup.write;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Where a document is written.
 *
 * @param file the file that the stream will become, or null if it is only a stream
 * @param progress takes a few words on how far long work has come
 */
public record Sink(OutputStream stream, @Nullable Path file, Consumer<String> progress) {
  /** Returns a sink that is only a stream. */
  public static Sink of(OutputStream stream) {
    return new Sink(stream, null, words -> {});
  }
}
