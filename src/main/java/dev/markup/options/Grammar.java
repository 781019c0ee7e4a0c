package dev.markup.options;

import dev.markup.diagnostic.Diagnostic;
import java.util.List;

/**
 * An edited grammar for one of the built-in languages, from {@code Markup.grammar(Path)}. It is
 * immutable, so threads can share it. Programs do not implement this interface.
 */
public interface Grammar {
  /** Returns the name of the parser grammar's file. */
  String name();

  /** Returns the warnings about it, such as that it contains Java, which never runs. */
  List<Diagnostic> warnings();
}
