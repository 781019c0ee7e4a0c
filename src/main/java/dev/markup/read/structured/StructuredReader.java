package dev.markup.read.structured;

import dev.markup.options.ReadOptions;
import dev.markup.read.GrammarReader;
import dev.markup.read.LineLexer;
import dev.markup.read.ParserDriver;
import dev.markup.read.TreeReceiver;
import dev.markup.source.Source;
import org.antlr.v4.runtime.Vocabulary;

/** Reads Structured Markup block by block: lexer, generated parser, tree builder. */
public final class StructuredReader implements GrammarReader {
  @Override
  public String grammarFile() {
    return "StructuredParser.g4";
  }

  @Override
  public Vocabulary vocabulary() {
    return StructuredParser.VOCABULARY;
  }

  @Override
  public LineLexer lexer(Source source, ReadOptions options) {
    return new StructuredLexer(source, options.limits().maxDepth());
  }

  @Override
  public void read(Source source, ReadOptions options, TreeReceiver receiver) {

    var builder =
        new StructuredTreeBuilder(
            new StructuredDiagnostics(source.diagnostics(), options.limits().maxDepth()));
    new ParserDriver(builder, source.diagnostics(), receiver)
        .parse(lexer(source, options), StructuredParser::new, StructuredParser::document);
  }
}
