package dev.markup.source;

import dev.markup.diagnostic.Diagnostic;
import java.util.function.Consumer;

/** Takes diagnostics from stages that see the tree, and so know ranges but not the source text. */
@FunctionalInterface
public interface Reporter {
  /** Returns a reporter that adds the excerpts for the nodes of a block. */
  static Reporter quoting(Passage block, Consumer<Diagnostic> listener) {
    return new Quoter(block, listener, listener);
  }

  /** Reports a fault of a node. */
  void report(Diagnostic diagnostic);

  /** Reports a fault of one character of a node. With the source at hand, it is pointed at. */
  default void reportCharacter(Diagnostic diagnostic, char character) {
    report(diagnostic);
  }
}
