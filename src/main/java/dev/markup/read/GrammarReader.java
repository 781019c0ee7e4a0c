package dev.markup.read;

import dev.markup.options.ReadOptions;
import dev.markup.source.Source;
import org.antlr.v4.runtime.Vocabulary;

/** A reader whose language is defined by a grammar. The grammar tools use only this interface. */
public interface GrammarReader extends TreeReader {
  /** Returns the name of its file in {@code grammar/}, whose first rule is the start rule. */
  String grammarFile();

  /** Returns the names of the lexer's token types. */
  Vocabulary vocabulary();

  LineLexer lexer(Source source, ReadOptions options);
}
