package dev.markup.read.markup;

import dev.markup.options.ReadOptions;
import dev.markup.read.GrammarReader;
import dev.markup.read.LineLexer;
import dev.markup.read.ParserDriver;
import dev.markup.read.TreeReceiver;
import dev.markup.source.Source;
import org.antlr.v4.runtime.Vocabulary;

/** Reads Markup block by block: lexer, generated parser, tree builder. */
public final class MarkupReader implements GrammarReader {
  @Override
  public String grammarFile() {
    return "MarkupParser.g4";
  }

  @Override
  public Vocabulary vocabulary() {
    return MarkupParser.VOCABULARY;
  }

  @Override
  public LineLexer lexer(Source source, ReadOptions options) {
    return new MarkupLexer(source, options);
  }

  @Override
  public void read(Source source, ReadOptions options, TreeReceiver receiver) {
    new ParserDriver(new MarkupTreeBuilder(), source.diagnostics(), receiver)
        .parse(lexer(source, options), MarkupParser::new, MarkupParser::document);
  }
}
