package dev.markup.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.Document;
import dev.markup.DocumentReader;
import dev.markup.Markup;
import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.options.Grammar;
import dev.markup.options.Limits;
import dev.markup.options.ReadOptions;
import dev.markup.tree.Element;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A new spelling needs only the two grammars. */
class SpellingsTest {
  private static final int MANY = 200_000;
  private static DocumentReader reader;

  @BeforeAll
  static void loadDialect(@TempDir Path folder) throws IOException {
    Grammar grammar =
        new GrammarEdit(folder, "MarkupParser.g4")
            .addBlock("PAGE_BREAK : '<<<' ;", "page-break", "PAGE_BREAK")
            .addBlock("TODO : 'TODO: ' ;", "todo", "TODO inline* END")
            .addBlock("SPEAKER : [A-Z]+ '> ' ;", "speech", "SPEAKER inline* END")
            .addBlock("ASIDE : '>> ' ;", "aside", "ASIDE INDENT blocks DEDENT")
            .addBlock("SHELL : '! ' ;", "shell", "SHELL RAW_TEXT")
            .addBlock("BOX_OPEN : ':::' SPACE* NAME? ;", "div", "BOX_OPEN blocks BOX_CLOSE")
            .addBlock(
                "POEM_OPEN : '((' ; POEM_CLOSE : '))' ;", "poem", "POEM_OPEN paragraph POEM_CLOSE")
            .addBlock("TITLE_OPEN : '= ' ;", "title", "TITLE_OPEN inline* TITLE_CLOSE")
            .addBlock("LOG_OPEN : '~~~' ;", "log", "LOG_OPEN VERBATIM_LINE* LOG_CLOSE")
            .addSpellings("LINE_START", "DONE : '[x] ' ;")
            .replace("BULLET INDENT", "(BULLET | DONE) INDENT")
            .addInline("INS_OPEN : '(+' ; INS_CLOSE : '+)' ;", "INS_OPEN inline* INS_CLOSE # ins")
            .addInline("MARK_OPEN : '==' ;", "MARK_OPEN inline* MARK_CLOSE # mark")
            .addInline("\n/** @tight */ EM_OPEN : '_' ;", "EM_OPEN inline* EM_CLOSE # em")
            .addInline("KBD_OPEN : '[[' ; KBD_CLOSE : ']]' ;", "KBD_OPEN RAW_TEXT KBD_CLOSE # kbd")
            .addInline("MENTION : '@' .*? ';' ;", "MENTION # person")
            .addInline("OWL : '🦉' ;", "OWL # owl")
            .load();
    reader = Markup.reader("markup", ReadOptions.defaults().withGrammar(grammar));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "→",
      quoteCharacter = '´',
      textBlock =
          """
          TODO: a (+new+) word           → todo["a ", ins["new"], " word"]
          <<<                            → page-break[]
          <<< a                          → p["<<< a"]
          ANN> hello                     → speech["ANN> hello"]
          >> a⏎⏎   b⏎⏎c                  → aside[p["a"], p["b"]], p["c"]
          ! ls \\i{a}                    → shell["ls \\i{a}"]
          ::: tip⏎a⏎:::⏎b                → div{name=tip}[p["a"]], p["b"]
          ((⏎a⏎))                        → poem[p["a"]]
          = a \\i{b} =                   → title["a ", i["b"]]
          = a                            → p["= a"]
          ~~~⏎ a⏎⏎\\b⏎~~~~               → log[" a⏎⏎\\b"]
          ´  - a⏎  [x] b⏎⏎      c´       → ul[li[p["a"]], li[p["b"], p["c"]]]
          ==a (+b⏎c+)==                  → p[mark["a ", ins["b c"]]]
          ==a (+b== c+)                  → p[mark["a (+b"], " c+)"]
          (+a \\i{b+)} c                 → p["(+a ", i["b+)"], " c"]
          (+a [b+)|c] d+)                → p[ins["a ", link["b+)", key["c"]], " d"]]
          a _ b _c_ d_1                  → p["a _ b ", em["c"], " d_1"]
          [[a⏎\\b]] [c [d]]              → p[kbd["a \\b"], " ", link["c [d"], "]"]
          [[a                            → p["[[a"]
          @ann; and 🦉                   → p[person["@ann;"], " and ", owl[]]
          \\TODO: \\(+a+) \\==b\\==      → p["TODO: (+a+) ==b=="]
          \\<<<                          → p["<<<"]
          """)
  void isReadWithNoJava(String text, String tree) {
    Document document = reader.readString(text.replace('⏎', '\n'));

    assertEquals("body[" + tree + "]", document.tree().toString().replace('\n', '⏎'));
    assertEquals(List.of(), document.diagnostics());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "→",
      textBlock =
          """
          ((⏎a          → UNCLOSED_SECTION
          a⏎⏎))         → STRAY_SECTION_END
          ~~~⏎a         → UNCLOSED_CODE_BLOCK
          a⏎TODO: b     → MISSING_BLANK_LINE
          """)
  void isReportedLikeABuiltInOne(String text, Code code) {
    Document document = reader.readString(text.replace('⏎', '\n'));

    assertEquals(List.of(code), document.diagnostics().stream().map(Diagnostic::code).toList());
    assertTrue(document.tree().text().contains("a"));
  }

  /** Quadratic time would take many minutes. */
  @ParameterizedTest
  @ValueSource(strings = {"(+", "+)", "[[", "[[\n", "@", " _a", "(+\\i{a}", "A"})
  void anUnpairedDelimiterStaysTextHoweverOften(String piece) {
    String text = "a " + piece.repeat(MANY) + "a";

    assertEquals(
        text.replace("\\i{a}", "a").replace('\n', ' '), reader.readString(text).tree().text());
  }

  @Test
  void pairsNestNoDeeperThanTheLimit() {
    Element tree = reader.readString("(+".repeat(MANY) + "a" + "+)".repeat(MANY)).tree();

    assertEquals(Limits.defaults().maxDepth(), tree.findAll("ins").size());
  }

  @Test
  void aBuiltInSpellingCanChange(@TempDir Path folder) throws IOException {
    Grammar grammar =
        new GrammarEdit(folder, "MarkupParser.g4")
            .editTokens(
                all ->
                    all.replace("'*'+", "'='+")
                        .replace("('{' | ANGLE)", "[{(]")
                        .replace("[}>]", "[})]"))
            .load();

    Document document =
        Markup.reader("markup", ReadOptions.defaults().withGrammar(grammar))
            .readString("== a \\i(b)\n\n* c");

    assertEquals("body[h2[\"a \", i[\"b\"]], p[\"* c\"]]", document.tree().toString());
    assertEquals(List.of(), document.diagnostics());
  }
}
