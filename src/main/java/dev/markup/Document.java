package dev.markup;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.tree.Element;
import java.util.List;

/** The result of reading: a tree and its diagnostics. Instances are immutable. */
public final class Document {
  private final Element tree;
  private final List<Diagnostic> diagnostics;
  private final boolean complete;

  Document(Element tree, List<Diagnostic> diagnostics, boolean complete) {
    this.tree = tree;
    this.diagnostics = List.copyOf(diagnostics);
    this.complete = complete;
  }

  /** Returns the root. After an error it is the recovered tree, with any open elements closed. */
  public Element tree() {
    return tree;
  }

  /** Returns the diagnostics, in source order. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** Returns whether any diagnostic is an error. */
  public boolean hasErrors() {
    return diagnostics.stream().anyMatch(Diagnostic::isError);
  }

  /**
   * Returns whether the tree holds all of the input. It does not after an error that stops the
   * reading: a binary file, a size limit, or XML or JSON that cannot be read as a tree.
   */
  public boolean isComplete() {
    return complete;
  }
}
