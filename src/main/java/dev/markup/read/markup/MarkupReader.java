package dev.markup.read.markup;

import dev.markup.options.ReadOptions;
import dev.markup.read.ParserDriver;
import dev.markup.read.Receiver;
import dev.markup.read.TreeReader;
import dev.markup.source.Source;
import org.antlr.v4.runtime.UnbufferedTokenStream;

/** Reads Markup block by block: lexer, generated parser, tree builder. */
public final class MarkupReader implements TreeReader {
  @Override
  public void read(Source source, ReadOptions options, Receiver receiver) {
    var parser = new MarkupParser(new UnbufferedTokenStream<>(new MarkupLexer(source, options)));
    new ParserDriver(new MarkupTreeBuilder()::topLevel, source.findings(), receiver)
        .parse(parser, MarkupParser::document);
  }
}
