package dev.markup.report;

import dev.markup.diagnostic.Diagnostic;

/** Takes diagnostics from stages that see the tree, and so know ranges but not the source text. */
@FunctionalInterface
public interface Reporter {

  /** Reports a fault of a node. */
  void report(Diagnostic diagnostic);

  /** Reports a fault of one character of a node. With the source at hand, it is pointed at. */
  default void reportCharacter(Diagnostic diagnostic, char character) {
    report(diagnostic);
  }
}
