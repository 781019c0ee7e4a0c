package dev.markup.read.markdown;

import dev.markup.grammar.CompiledGrammar;
import dev.markup.options.ReadOptions;
import dev.markup.read.GeneratedParser;
import dev.markup.read.GrammarReader;
import dev.markup.read.LineLexer;
import dev.markup.read.ParserDriver;
import dev.markup.read.TreeReceiver;
import dev.markup.read.markdown.syntax.MarkdownExtraParser;
import dev.markup.source.Source;

/** Reads Markdown Extra: lexer, generated parser, tree builder. */
public final class MarkdownExtraReader implements GrammarReader {
  private static final GeneratedParser PARSER =
      new GeneratedParser(
          CompiledGrammar.builtIn(
              "MarkdownExtraParser.g4",
              MarkdownExtraParser.ruleNames,
              MarkdownExtraParser.VOCABULARY,
              MarkdownExtraParser._ATN),
          MarkdownExtraParser::new);

  @Override
  public GeneratedParser parser() {
    return PARSER;
  }

  @Override
  public LineLexer lexer(Source source, ReadOptions options) {
    return lexer(source, options, (block, reporter) -> {});
  }

  /** Front matter has no tokens, so it goes straight to the receiver. */
  private static LineLexer lexer(Source source, ReadOptions options, TreeReceiver receiver) {
    source.sizes().limitOnlyDocument();
    return new MarkdownExtraLexer(source, options, receiver);
  }

  @Override
  public void read(Source source, ReadOptions options, TreeReceiver receiver) {
    new ParserDriver(PARSER, source, options)
        .parse(lexer(source, options, receiver), new MarkdownExtraTreeBuilder(), receiver);
  }
}
