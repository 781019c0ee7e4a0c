package dev.markup.read.structured;

import dev.markup.grammar.CompiledGrammar;
import dev.markup.options.ReadOptions;
import dev.markup.read.GeneratedParser;
import dev.markup.read.GrammarReader;
import dev.markup.read.LineLexer;
import dev.markup.read.ParserDriver;
import dev.markup.read.TreeReceiver;
import dev.markup.source.Source;

/** Reads Structured Markup block by block: lexer, generated parser, tree builder. */
public final class StructuredReader implements GrammarReader {
  private static final GeneratedParser PARSER =
      new GeneratedParser(
          CompiledGrammar.builtIn(
              "StructuredParser.g4",
              StructuredParser.ruleNames,
              StructuredParser.VOCABULARY,
              StructuredParser._ATN),
          StructuredParser::new);

  @Override
  public GeneratedParser parser() {
    return PARSER;
  }

  @Override
  public LineLexer lexer(Source source, ReadOptions options) {
    return new StructuredLexer(source, options.limits().maxDepth());
  }

  @Override
  public void read(Source source, ReadOptions options, TreeReceiver receiver) {
    new ParserDriver(PARSER, source, options)
        .parse(
            lexer(source, options),
            new StructuredTreeBuilder(
                new StructuredDiagnostics(source.diagnostics(), options.limits().maxDepth())),
            receiver);
  }
}
