package dev.markup.read.markdown;

import dev.markup.options.ReadOptions;
import dev.markup.read.GrammarReader;
import dev.markup.read.LineLexer;
import dev.markup.read.ParserDriver;
import dev.markup.read.TreeReceiver;
import dev.markup.read.markdown.syntax.MarkdownExtraParser;
import dev.markup.source.Source;
import org.antlr.v4.runtime.Vocabulary;

/** Reads Markdown Extra: lexer, generated parser, tree builder. */
public final class MarkdownExtraReader implements GrammarReader {
  @Override
  public String grammarFile() {
    return "MarkdownExtraParser.g4";
  }

  @Override
  public Vocabulary vocabulary() {
    return MarkdownExtraParser.VOCABULARY;
  }

  @Override
  public LineLexer lexer(Source source, ReadOptions options) {
    source.sizes().limitOnlyDocument();
    return new MarkdownExtraLexer(source, options);
  }

  @Override
  public void read(Source source, ReadOptions options, TreeReceiver receiver) {
    new ParserDriver(new MarkdownExtraTreeBuilder(), source.diagnostics(), receiver)
        .parse(lexer(source, options), MarkdownExtraParser::new, MarkdownExtraParser::document);
  }
}
