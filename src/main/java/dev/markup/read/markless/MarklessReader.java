package dev.markup.read.markless;

import dev.markup.options.ReadOptions;
import dev.markup.read.GrammarReader;
import dev.markup.read.LineLexer;
import dev.markup.read.TreeReceiver;
import dev.markup.source.Source;
import org.antlr.v4.runtime.Vocabulary;

/** Reads Markless block by block: lexer, generated parser, tree builder. */
public final class MarklessReader implements GrammarReader {
  @Override
  public String grammarFile() {
    return "MarklessParser.g4";
  }

  @Override
  public Vocabulary vocabulary() {
    return MarklessParser.VOCABULARY;
  }

  @Override
  public LineLexer lexer(Source source, ReadOptions options) {
    return new MarklessLexer(new FileContext(source, options));
  }

  @Override
  public void read(Source source, ReadOptions options, TreeReceiver receiver) {
    new FileContext(source, options).run(receiver);
  }
}
