package dev.markup.spi;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.tree.Element;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/**
 * A text format that can be read. {@link java.util.ServiceLoader} finds it, and threads share it.
 * It cannot replace a format that is built in.
 */
public interface InputFormatProvider {
  /** Returns the name that users give, as in {@code --from}. */
  String name();

  /** Returns the extensions of its files, in lower case and without the dot. */
  List<String> extensions();

  /**
   * Returns a {@code body} with the blocks of a document.
   *
   * @param file the name for the ranges of nodes and diagnostics. A node need not have a range
   * @param text the decoded input, with line feeds between its lines
   */
  Element read(String file, String text, Consumer<Diagnostic> diagnostics) throws IOException;
}
