package dev.markup.read;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.markup.Document;
import dev.markup.Markup;
import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.formats.Formats;
import dev.markup.options.ReadOptions;
import dev.markup.read.markup.MarkupReader;
import dev.markup.source.Source;
import dev.markup.tree.Element;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Elements are named, and constructs are forbidden, in the parser grammar alone. */
class EditedRulesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = "¦",
      quoteCharacter = '´',
      textBlock =
          """
          markup¦MarkupParser¦/** <p> */¦/** <para kind="plain"> */¦a¦body[para{kind=plain}["a"]]
          markup¦MarkupParser¦# link¦# a¦[b]¦body[p[a["b"]]]
          markup¦MarkupParser¦<h1> for one¦<h2> for one¦** a¦body[h3["a"]]
          markup¦MarkupParser¦<h1> for one¦<title> for one¦** a¦body[title{level=2}["a"]]
          markup¦MarkupParser¦<body>¦<article>¦a⏎⏎b¦article[p["a"], p["b"]]
          markup¦MarkupParser¦paragraph¦prose¦a¦body[p["a"]]
          markup¦MarkupParser¦/** <p> */¦/** Nothing. */¦´  a⏎⏎  b´¦body[blockquote["a b"]]
          markless¦MarklessParser¦# b⏎¦# strong⏎¦**a**¦body[p[strong["a"]]]
          markdown-extra¦MarkdownExtraParser¦<blockquote>¦<aside>¦> a¦body[aside[p["a"]]]
          structured¦StructuredParser¦<arg>¦<part>¦\\a{b}{c} \\d{e}¦body[p[a[part["b"], part["c"]], " ", d["e"]]]
          """)
  void anElementIsNamedByItsCommentOrLabel(
      String format, String grammar, String from, String to, String text, String tree)
      throws IOException {
    Document document =
        read(
            format,
            new GrammarEdit(folder, grammar + ".g4").replace(lines(from), lines(to)),
            lines(text));

    assertEquals(tree, document.tree().toString());
    assertEquals(List.of(), document.diagnostics());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "¦",
      quoteCharacter = '´',
      textBlock =
          """
          markup¦BULLET INDENT blocks¦BULLET INDENT (paragraph | BLANK)*¦´  - * a⏎⏎    b´¦body[ul[li[p["* a"], p["b"]]]]¦1:5 a header cannot appear in a bulleted item
          markup¦TERM_OPEN inline*¦TERM_OPEN TEXT¦´  % a \\i{b} c %´¦body[dl[dt["a \\i{b} c"]]]¦1:7 a span cannot appear in a term
          markup¦HEADER inline*¦HEADER TEXT+ SPAN_OPEN¦* a⏎⏎b¦body[h1["a"], p["b"]]¦1:4 a header cannot end here
          markup¦| divider¦´´¦a⏎⏎§⏎⏎b¦body[p["a"], p["§"], p["b"]]¦3:1 a divider cannot appear in the document
          markup¦(quote | numberedList¦(numberedList¦´  a⏎⏎b´¦body[p["a"], p["b"]]¦1:3 a paragraph cannot appear in an indented section
          markless¦QUOTE INDENT blocks¦QUOTE INDENT paragraph*¦´| # a⏎| b´¦body[blockquote[p["# a"], p["b"]]]¦1:3 a header cannot appear in a quote
          markdown-extra¦HEADER inline+ END ATTRIBUTES?⏎¦HEADER TEXT+ END⏎¦´# a `b`´¦body[h1["a `b`"]]¦1:5 code cannot appear in a header
          structured¦| NIL⏎¦⏎¦\\a[nil]¦body[a[collection["nil"]]]¦1:4 a value cannot appear in a collection
          """)
  void whatTheGrammarRejectsIsAnErrorAndIsKept(
      String format, String from, String to, String text, String tree, String error)
      throws IOException {
    String grammar =
        ((GrammarReader) Formats.INPUT.named(format).reader().get()).parser().grammar().name();
    Document document =
        read(format, new GrammarEdit(folder, grammar).replace(lines(from), lines(to)), lines(text));

    assertEquals(tree, document.tree().toString());
    assertEquals(
        List.of("NOT_ALLOWED " + error),
        document.diagnostics().stream()
            .map(
                found ->
                    found.code()
                        + " "
                        + found.range().line()
                        + ":"
                        + found.range().column()
                        + " "
                        + found.message())
            .toList());
  }

  @Test
  void laterErrorsAreStillFound() throws IOException {
    Document document =
        read("markup", markup().replace("    | header\n", ""), "* a\n\n* b\n\n\\i{c");

    assertEquals(
        List.of(Code.NOT_ALLOWED, Code.NOT_ALLOWED, Code.UNCLOSED_TAG),
        document.diagnostics().stream().map(Diagnostic::code).toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "all EOF ; all : (block | BLANK) all |",
        "all EOF ; all : all (block | BLANK) | block",
        "(block | BLANK) document | EOF",
        "all EOF ; \n/** <div> */ all : (block | BLANK) all |",
        "all EOF ; \n/** <div> */ all : blocks",
        "blocks end ; end : EOF end",
        "blocks end ; end : eof end ; eof : EOF",
        "block"
      })
  void recursionOverALongDocumentLosesNothing(String start) throws IOException {
    GrammarEdit edit = markup().replace("(modeLine | block | BLANK)* EOF", start);

    Element tree = read("markup", edit, "a\n\n".repeat(50_000)).tree();

    assertEquals(50_000, tree.text().replace(" ", "").length());
  }

  /** The writer asks for an excerpt of text that has long left the reader's buffer. */
  @Test
  void anElementCanSpanManyTopLevelBlocks() throws IOException {
    GrammarEdit edit =
        markup()
            .replace("(modeLine | block | BLANK)* EOF", "all EOF ; \n/** <div> */ all : blocks");
    List<Diagnostic> reported = new ArrayList<>();
    String text = "a\n\n\u0001\n\n" + "b\n\n".repeat(50_000);
    Source source = Source.ofText("long", text, ReadOptions.defaults(), reported::add);

    new MarkupReader()
        .read(
            source,
            ReadOptions.defaults().withGrammar(edit.load()),
            (block, reporter) ->
                reporter.reportCharacter(
                    Diagnostic.of(Code.UNWRITABLE_CHARACTER, "", "", block.range()), '\u0001'));

    assertEquals(
        List.of(Code.UNWRITABLE_CHARACTER), reported.stream().map(Diagnostic::code).toList());
  }

  private GrammarEdit markup() {
    return new GrammarEdit(folder, "MarkupParser.g4");
  }

  private static Document read(String format, GrammarEdit edit, String text) throws IOException {
    return Markup.reader(format, ReadOptions.defaults().withGrammar(edit.load())).readString(text);
  }

  private static String lines(String text) {
    return text.replace('⏎', '\n');
  }
}
