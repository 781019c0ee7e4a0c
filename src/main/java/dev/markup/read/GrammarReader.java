package dev.markup.read;

import dev.markup.options.ReadOptions;
import dev.markup.source.Source;

/** A reader whose language is defined by a grammar. The grammar tools use only this interface. */
public interface GrammarReader extends TreeReader {
  /** Returns the built-in grammar and its parser. */
  GeneratedParser parser();

  /** Returns the lexer, which for Markup takes its spellings from the options' grammar. */
  LineLexer lexer(Source source, ReadOptions options);
}
