package dev.markup.read.markup;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.markup.options.ReadOptions;
import dev.markup.source.Source;
import java.util.StringJoiner;
import org.antlr.v4.runtime.Token;
import org.junit.jupiter.api.Test;

class GrammarTest {
  @Test
  void indentationBecomesTokens() {
    assertEquals(
        "TEXT END BLANK INDENT TEXT END BLANK INDENT BULLET INDENT TEXT END DEDENT BULLET INDENT BLANK"
            + " DEDENT DEDENT DEDENT INDENT VERBATIM_LINE DEDENT",
        tokens("a\n\n\n  b\n\n    - c\n    -\n\n   d"));
  }

  @Test
  void aRunOfTextIsOneTokenAcrossLines() {
    assertEquals("TEXT SPAN_OPEN TEXT TAG_CLOSE END", tokens("a > b\nc ] d |\ne \\i{f\ng}"));
  }

  @Test
  void theLexerClosesWhatTheAuthorLeftOpen() {
    assertEquals(
        "SECTION_OPEN SUBDOCUMENT_OPEN SPAN_OPEN TEXT TAG_CLOSE END TAG_CLOSE END SECTION_CLOSE",
        tokens("## a\n\\note{\\i{["));
  }

  private static String tokens(String text) {
    MarkupLexer lexer = new MarkupLexer(sourceOf(text), ReadOptions.defaults());
    StringJoiner names = new StringJoiner(" ");
    for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
      names.add(MarkupParser.VOCABULARY.getSymbolicName(token.getType()));
    }
    return names.toString();
  }

  private static Source sourceOf(String text) {
    return Source.ofText("f", text, ReadOptions.defaults(), diagnostic -> {});
  }
}
