package dev.markup.write.tree.markup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.markup.Document;
import dev.markup.Markup;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.fmt.Formatting;
import dev.markup.options.ReadOptions;
import dev.markup.read.GrammarEdit;
import dev.markup.tree.Element;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Writes and formats documents with edited grammars. */
class DialectWritingTest {
  @TempDir Path folder;

  private GrammarEdit edit() {
    return new GrammarEdit(folder, "MarkupParser.g4");
  }

  private ReadOptions house() throws IOException {
    return optionsOf(
        edit()
            .addBlock("PAGE_BREAK : '<<<' ;", "page-break", "PAGE_BREAK")
            .addBlock("TODO : 'TODO: ' ;", "todo", "TODO inline* END")
            .addBlock("BOX_OPEN : ':::' '\\n' ;", "box", "BOX_OPEN blocks BOX_CLOSE")
            .addBlock("ASK : 'Q. ' ;", "question", "ASK INDENT blocks DEDENT")
            .addBlock("SHELL : '>>> ' ;", "shell", "SHELL RAW_TEXT")
            .addBlock("REMARK : '//' ~'\\n'* ;", "remark", "REMARK")
            .addInline("INS_OPEN : '(+' ; INS_CLOSE : '+)' ;", "INS_OPEN inline* INS_CLOSE # ins")
            .addInline("MARK_OPEN : '==' ;", "MARK_OPEN inline* MARK_CLOSE # mark")
            .addInline("BOLD_OPEN : '**' ;", "BOLD_OPEN inline* BOLD_CLOSE # b")
            .addInline("KBD_OPEN : '%%' ;", "KBD_OPEN RAW_TEXT KBD_CLOSE # kbd")
            .addInline("USER : '@' [a-z]+ ;", "USER # user")
            .addInline("NBSP : '~' ;", "NBSP # nbsp"));
  }

  @Test
  void eachKindOfSpellingIsWrittenAndEscaped() throws IOException {
    assertWrittenAsRead(
        house(),
        """
        TODO: a (+new+) ==word==, %%a\\b%%~@me (and) 1 + 1 = 2

        <<<

        \\TODO: \\(+ \\+) \\== \\~ \\@me

        \\<<<

        **b** c

        :::

        Q. Why?

           Well.

        :::

        >>> ls \\a

        // d
        """);
  }

  @Test
  void aTagIsWrittenWhereASpellingDoesNotFit() throws IOException {
    assertWrittenAsRead(
        house(), "\\mark{a ==b== c} \\kbd{\\%%} \\nbsp{d}\n\n## page-break e ##.\n");
  }

  @Test
  void renamedElementsAndChangedMarkersKeepTheirSyntax() throws IOException {
    ReadOptions options =
        optionsOf(
            edit()
                .replace("/** <blockquote> */", "/** <aside> */")
                .replace("/** <p> */", "/** <para> */")
                .editTokens(
                    all -> all.replace("BULLET : '-'", "BULLET : '+'").replace("'*'+", "'='+")));

    assertWrittenAsRead(options, "== A\n\n  b\n\nc\n\n  + d\n\n\\+ e\n\n- f\n\n## p g ##.\n");
  }

  @Test
  void digitsInAMarkerAreItsNumber() throws IOException {
    ReadOptions options =
        optionsOf(
            edit()
                .editTokens(
                    all ->
                        all.replace("ORDINAL : '#'", "ORDINAL : [0-9]+ '.'")
                            .replace("'*'+", "'h' [1-6] '.'")
                            .replace("SPAN_OPEN : '\\\\'", "SPAN_OPEN : '@'")));

    assertWrittenAsRead(options, "h2. A @i{b}\n\n  1. c\n  2. d\n");
    assertEquals(
        "body[h1[\"A\"], ol[li{value=7}[p[\"b\"]]]]",
        Markup.reader("markup", options).readString("h1. A\n\n  7. b").tree().toString());
  }

  @Test
  void aSymbolThatMakesNoElementIsText() throws IOException {
    ReadOptions options = optionsOf(edit().addInline("ARROW : '->' ;", "ARROW # text"));

    assertEquals("a -> b", Markup.reader("markup", options).readString("a -> b").tree().text());
  }

  @Test
  void onlyTheBlockThatWouldBeMisreadGetsTags() throws IOException {
    assertWrittenAsRead(
        optionsOf(
            edit()
                .addInline("I_OPEN : '*' ;", "I_OPEN inline* I_CLOSE # i")
                .addInline("B_OPEN : '**' ;", "B_OPEN inline* B_CLOSE # b")),
        "a *b* **c**\n\nd \\b{\\i{e}}\n");
  }

  @Test
  void whatTheGrammarForbidsGetsAWarning() throws IOException {
    ReadOptions options = optionsOf(edit().replace("    | header\n", ""));
    List<Diagnostic> warnings = new ArrayList<>();

    AnyTreeTest.write(Markup.reader().readString("a\n\n* b").tree(), options, 72, warnings);

    assertEquals(List.of(3), warnings.stream().map(warning -> warning.range().line()).toList());
  }

  @Test
  void anyTreeReadsBackTheSameOrThereIsAWarning() throws IOException {
    ReadOptions options = house().withEdition(2);
    Random random = new Random(21);
    for (int i = 0; i < 1000; i++) {
      Element tree = new TreeGenerator(random, true).body();
      List<Diagnostic> warnings = new ArrayList<>();
      String written = AnyTreeTest.write(tree, options, 1 + random.nextInt(40), warnings);
      Element read = Markup.reader("markup", options).readString(written).tree();

      assertEquals(warnings.isEmpty(), tree.equals(read), written + warnings);
      assertFalse(warnings.toString().contains("as another tree"), written + tree + "\n" + read);
      Formatting.assertKeepsTreeAndIsIdempotent(written, options, 30, false);
    }
  }

  private static ReadOptions optionsOf(GrammarEdit edit) throws IOException {
    return ReadOptions.defaults().withGrammar(edit.load());
  }

  private static void assertWrittenAsRead(ReadOptions options, String text) throws IOException {
    Document document = Markup.reader("markup", options).readString(text);
    List<Diagnostic> diagnostics = new ArrayList<>(document.diagnostics());

    assertEquals(text, AnyTreeTest.write(document.tree(), options, 72, diagnostics));
    assertEquals(text, Formatting.format(text, options, 72, false));
    assertEquals(List.of(), diagnostics);
  }
}
