package dev.markup.read.markless;

import dev.markup.grammar.CompiledGrammar;
import dev.markup.options.ReadOptions;
import dev.markup.read.GeneratedParser;
import dev.markup.read.GrammarReader;
import dev.markup.read.LineLexer;
import dev.markup.read.TreeReceiver;
import dev.markup.source.Source;

/** Reads Markless block by block: lexer, generated parser, tree builder. */
public final class MarklessReader implements GrammarReader {
  static final GeneratedParser PARSER =
      new GeneratedParser(
          CompiledGrammar.builtIn(
              "MarklessParser.g4",
              MarklessParser.ruleNames,
              MarklessParser.VOCABULARY,
              MarklessParser._ATN),
          MarklessParser::new);

  @Override
  public GeneratedParser parser() {
    return PARSER;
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
