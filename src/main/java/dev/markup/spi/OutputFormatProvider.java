package dev.markup.spi;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.options.WriteOptions;
import dev.markup.tree.Element;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;

/**
 * A format that can be written. {@link java.util.ServiceLoader} finds it, and threads share it. It
 * cannot replace a format that is built in.
 */
public interface OutputFormatProvider {
  /** Returns the name that users give, as in {@code --to}. */
  String name();

  /**
   * Returns the extensions of its files, in lower case and without the dot, the usual one first.
   * There must be one.
   */
  List<String> extensions();

  /** Returns whether the output is UTF-8 text, as it is by default. */
  default boolean isText() {
    return true;
  }

  /** Writes a document, after its includes have been inserted and its filters have run. */
  void write(Element tree, WriteOptions options, OutputStream out, Consumer<Diagnostic> diagnostics)
      throws IOException;
}
