package dev.markup.read.markup;

import dev.markup.grammar.CompiledGrammar;
import dev.markup.options.ReadOptions;
import dev.markup.read.GeneratedParser;
import dev.markup.read.GrammarReader;
import dev.markup.read.LineLexer;
import dev.markup.read.ParserDriver;
import dev.markup.read.TreeReceiver;
import dev.markup.source.Source;
import java.util.List;

/** Reads Markup block by block: lexer, generated parser, tree builder. */
public final class MarkupReader implements GrammarReader {
  static final GeneratedParser PARSER =
      new GeneratedParser(
          CompiledGrammar.builtIn(
                  "MarkupParser.g4",
                  MarkupParser.ruleNames,
                  MarkupParser.VOCABULARY,
                  MarkupParser._ATN)
              .withTokens(
                  CompiledGrammar.builtInText(CompiledGrammar.TOKENS_FILE),
                  List.of(MarkupTokens.ruleNames),
                  List.of(MarkupTokens.modeNames),
                  MarkupTokens._ATN),
          MarkupParser::new);

  @Override
  public GeneratedParser parser() {
    return PARSER;
  }

  @Override
  public LineLexer lexer(Source source, ReadOptions options) {
    return new MarkupLexer(source, options);
  }

  @Override
  public void read(Source source, ReadOptions options, TreeReceiver receiver) {
    new ParserDriver(PARSER, source, options)
        .parse(
            lexer(source, options),
            new MarkupTreeBuilder(PARSER.grammar().orEditIn(options)),
            receiver);
  }
}
