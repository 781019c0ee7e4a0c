package dev.markup.report;

import dev.markup.diagnostic.Diagnostic;

/** Receives diagnostics from stages that see the tree, and so have ranges but no source text. */
@FunctionalInterface
public interface Reporter {

  void report(Diagnostic diagnostic);

  /**
   * Reports a problem with one character of a node, and points at it if the source is available.
   */
  default void reportCharacter(Diagnostic diagnostic, char character) {
    report(diagnostic);
  }

  /** Returns a reporter that gives no excerpts, and so keeps no source text in memory. */
  default Reporter withoutSource() {
    return this;
  }
}
