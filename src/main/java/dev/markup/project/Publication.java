package dev.markup.project;

import dev.markup.diagnostic.Diagnostic;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * The result of publishing a {@link Project}. It is immutable. Programs do not implement this
 * interface.
 */
public interface Publication {
  /** Returns the diagnostics: those of the configuration, of reading, and of writing. */
  List<Diagnostic> diagnostics();

  /** Returns whether any diagnostic is an error. */
  boolean hasErrors();

  /**
   * Returns whether there is output. After an error there is none, unless the project recovers.
   * Even then there is none of an input that passes a limit or cannot be read, or if a filter
   * fails.
   */
  boolean hasOutput();

  /**
   * Returns the document. That of a site is empty.
   *
   * @throws IllegalStateException with the errors as its message, if there is no output
   */
  byte[] bytes();

  /**
   * Like {@link #bytes()}, for a format that is text.
   *
   * @throws UnsupportedOperationException for EPUB and PDF
   */
  String text();

  /**
   * Like {@link #bytes()}, for the files of a site by their paths in it, or the images that LaTeX
   * needs beside a file {@code book.tex}.
   */
  Map<Path, byte[]> files();

  /**
   * Returns all that can be referred to, in the order of the book. A tree format has no symbols.
   */
  List<Symbol> symbols();
}
