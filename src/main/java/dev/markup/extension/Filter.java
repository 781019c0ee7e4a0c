package dev.markup.extension;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.tree.Element;
import java.io.IOException;
import java.util.function.Consumer;

/**
 * Changes a document before it is written. In a book it runs after the includes are inserted, and
 * before anything is numbered or linked. Threads may share it.
 */
@FunctionalInterface
public interface Filter {
  /**
   * Returns the tree to write. If it throws, the conversion ends with the error {@code
   * extension-failed}, and writes nothing.
   *
   * @param tree the blocks of all the inputs. Their ranges say which input each belongs to, and
   *     what its paths are relative to, so keep them
   * @param diagnostics takes the filter's own, which have the code {@code CUSTOM}
   */
  Element apply(Element tree, Consumer<Diagnostic> diagnostics) throws IOException;
}
