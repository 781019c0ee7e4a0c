package dev.markup.project;

import dev.markup.options.BookOptions;
import dev.markup.options.ReadOptions;
import dev.markup.options.WriteOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Inputs, and the options to publish them with. {@code Markup.project} creates one. It is
 * immutable, so threads can share it, and it reads its inputs anew each time. Programs do not
 * implement this interface.
 */
public interface Project {
  /** Returns the options, which hold those of the book and those for reading. */
  WriteOptions options();

  /** Returns this project with its {@link #options()} changed. */
  Project withOptions(UnaryOperator<WriteOptions> change);

  /** Returns this project with the options of its book changed. */
  Project withBook(UnaryOperator<BookOptions> change);

  /** Returns this project with its options for reading changed. */
  Project withReadOptions(UnaryOperator<ReadOptions> change);

  /**
   * Returns this project with other inputs than the chapters of its structure. Each is read by its
   * extension. Unless the options have a root, that is the folder of the first input.
   */
  Project withInputs(List<Path> files);

  /**
   * Returns this project with a text as its only input.
   *
   * @throws IllegalArgumentException if there is no such input format
   */
  Project withText(String format, String text);

  /**
   * Returns this project with all its files taken from a map, and none from the disk. The arrays
   * must not change.
   */
  Project withFiles(Map<Path, byte[]> files);

  /**
   * Returns this project set to publish the recovered document after errors, as {@code --recover}
   * does.
   */
  Project withRecovery(boolean on);

  /**
   * Builds the book for its diagnostics and its symbols, as {@code markup check} does. It has no
   * output.
   */
  Publication check();

  /**
   * Publishes in memory.
   *
   * @throws IllegalArgumentException if there is no such output format
   * @throws IllegalStateException if a format needs an optional dependency that is missing
   */
  Publication publish(String format);

  /**
   * Like {@link #publish(String)}, and saves the output, if there is any. A file is replaced
   * atomically. For a site, the path is its folder.
   *
   * @throws IOException if it cannot be saved
   */
  Publication publish(String format, Path output) throws IOException;
}
