package dev.markup.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentLinkParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LspDiagnosticsTest extends LspFixture {
  private static final List<String> PIECES =
      List.of(
          "\n",
          "\n\n",
          "\r\n",
          "  ",
          "   ",
          "\t",
          "* ",
          "- ",
          "# ",
          "\\i{",
          "}",
          "{",
          "[",
          "]",
          "|",
          "\\",
          "`",
          "```",
          "$",
          "😀",
          "é",
          "word ",
          "\\label{a}",
          "\\ref{a}",
          "\\ref{b}",
          "\\note{",
          "## x\n",
          "##.",
          "[k] <u>",
          "[k]",
          "[k]: u",
          "[^n]",
          "[^n]: ",
          "](#a)",
          "**",
          "//",
          "\\include{part.markup}",
          "! include more.mess\n",
          "\\cite{w}",
          "\u00a0",
          "<div>");

  @Test
  void removingALabelMarksItsUsesInOtherChapters() throws IOException {
    book("", "é one.markup", "* One \\label{a}\n", "two.markup", "* Two\n\n😀😀 \\ref{a}\n");
    assertEquals(List.of(), editor.problems());
    editor.edit("é one.markup", 5, 15, "");
    assertEquals(List.of("two.markup undefined-reference \\ref{a}"), editor.problems());
    assertEquals(
        new Position(2, 5), editor.diagnostics().get("two.markup").get(0).getRange().getStart());
    editor.closeDocument("é one.markup");
    assertEquals(List.of(), editor.problems());
    assertEquals("* One \\label{a}\n", read("é one.markup"));
  }

  @Test
  void itFollowsTheConfigurationTheGrammarAndClosedFiles() throws IOException {
    Run.markup("grammar", "export", "-f", "markup", at("house"));
    book(
        "grammar = 'house/MarkupParser.g4'",
        "one.markup",
        "* One\n\n  - * Title\n\n\\include{part.markup}",
        "two.markup",
        "* Two");
    Eventually.is(Set.of("one.markup"), editor::filesWithProblems);
    write("part.markup", "\\i{");
    Eventually.is(Set.of("part.markup"), editor::filesWithProblems);
    write("part.markup", "");
    write(
        "house/MarkupParser.g4",
        read("house/MarkupParser.g4").replace("BULLET INDENT blocks", "BULLET INDENT paragraph?"));
    Eventually.contains("not-allowed", () -> editor.problems().toString());
    write("markup.toml", "edition = 2\nchapters = ['one.markup', 'three.markup']");
    Eventually.is(Set.of("markup.toml", "one.markup"), editor::filesWithProblems);
    Eventually.contains("three.markup", editor.messages::toString);
    write("three.markup", "");
    Eventually.is(Set.of(), editor::filesWithProblems);
  }

  @Test
  void aConfigurationThatIsBrokenFromTheStartIsTheOnlyProblem() throws IOException {
    book("toc = ", "a.markup", "`{`");
    assertEquals(Set.of("markup.toml"), editor.diagnostics().keySet());
  }

  @Test
  void aDocumentNeedsNoProjectAndNoFile() {
    String unescaped = "file://" + folder + "/a b é.markup";
    editor.open(unescaped, "\ufeff}");
    editor.open("untitled:Untitled-1", "\\include{a}");
    assertEquals(
        new Range(new Position(0, 1), new Position(0, 2)),
        editor.diagnostics().get("a b é.markup").get(0).getRange());
    assertEquals(
        "outside-root", editor.diagnostics().get("untitled:Untitled-1").get(0).getCode().getLeft());
  }

  @ParameterizedTest
  @ValueSource(strings = {"😀\\i{a} ", "\\note{", "[", "\0", "  - ", "\r"})
  void aHugeLineIsCheckedAndColoured(String piece) {
    editor.open("a.markup", piece.repeat(100_000) + "\n\n\\b{");
    askEverything("a.markup", new Position(0, 50_000));
    assertEquals(Set.of("a.markup"), editor.diagnostics().keySet());
  }

  @Test
  void anIncludedFileIsCheckedWithItsDocument() {
    editor.open("part.markup", "[Main]");
    assertEquals(List.of("part.markup undefined-link [Main]"), editor.problems());
    editor.open("main.markup", "* Main\n\n\\include{part.markup}");
    assertEquals(List.of(), editor.problems());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void randomEditsGiveTheDiagnosticsOfCheck(int seed) throws IOException {
    write("works.json", "[{\"id\": \"w\", \"title\": \"T\"}]");
    book(
        "bibliography = 'works.json'\nmarkdown = '" + (seed == 1 ? "gfm" : "markdown-extra") + "'",
        "a.markup",
        "* A \\label{b}\n",
        "e.markup",
        "\\include{part.markup}\n",
        "f.mess",
        "! include more.mess\n",
        "b.md",
        "# B\n",
        "c.mess",
        "# C\n",
        "d.structured",
        "D\n");
    List<String> names =
        List.of("a.markup", "b.md", "c.mess", "d.structured", "part.markup", "more.mess");
    write("part.markup", "Part\n");
    write("more.mess", "More\n");
    names.forEach(name -> editor.open(name, editor.text(name)));
    Random random = new Random(seed);
    for (int round = 0; round < 10; round++) {
      for (int i = 0; i < 25; i++) {
        editAtRandom(names.get(random.nextInt(names.size())), random);
      }
      List<String> published = published();
      for (String name : names) {
        write(name, editor.text(name));
      }
      assertEquals(check(), published);
    }
  }

  private void editAtRandom(String name, Random random) {
    int[] places =
        Pattern.compile("\r\n|.|$", Pattern.DOTALL)
            .matcher(editor.text(name))
            .results()
            .mapToInt(java.util.regex.MatchResult::start)
            .toArray();
    int at = random.nextInt(places.length);
    editor.edit(
        name,
        places[at],
        places[Math.min(places.length - 1, at + random.nextInt(3))],
        PIECES.get(random.nextInt(PIECES.size())));
    askEverything(name, LspClient.positionOf(editor.text(name), places[at]));
  }

  private List<String> published() {
    return editor
        .describeAll(
            (file, one) ->
                one.getRange().getStart()
                    + " "
                    + one.getCode().getLeft()
                    + " "
                    + one.getMessage().getLeft())
        .stream()
        .sorted()
        .toList();
  }

  private void askEverything(String name, Position cursor) {
    var id = editor.id(name);
    Stream.of(
            editor.documents.completion(new CompletionParams(id, cursor)),
            editor.documents.hover(new HoverParams(id, cursor)),
            editor.documents.definition(new DefinitionParams(id, cursor)),
            editor.documents.references(
                new ReferenceParams(id, cursor, new ReferenceContext(true))),
            editor.documents.documentSymbol(new DocumentSymbolParams(id)),
            editor.documents.foldingRange(new FoldingRangeRequestParams(id)),
            editor.documents.documentLink(new DocumentLinkParams(id)),
            editor.documents.semanticTokensFull(new SemanticTokensParams(id)),
            editor.documents.codeAction(
                new CodeActionParams(
                    id, new Range(cursor, cursor), new CodeActionContext(List.of()))))
        .forEach(LspClient::await);
  }

  private List<String> check() {
    return Run.markup("check", "--config", at("markup.toml"), "--diagnostics", "json")
        .err()
        .lines()
        .map(line -> JsonParser.parseString(line).getAsJsonObject())
        .map(this::describe)
        .sorted()
        .toList();
  }

  private String describe(JsonObject found) {
    String name = folder.relativize(Path.of(found.get("file").getAsString())).toString();
    int line = Math.max(0, found.get("line").getAsInt() - 1);
    int column =
        editor
            .text(name)
            .split("\r\n|\r|\n", -1)[line]
            .offsetByCodePoints(0, Math.max(0, found.get("column").getAsInt() - 1));
    String fix = found.get("fix").getAsString();
    return name
        + " "
        + new Position(line, column)
        + " "
        + found.get("code").getAsString()
        + " "
        + found.get("message").getAsString()
        + (fix.isEmpty() ? "" : "\n" + fix);
  }
}
