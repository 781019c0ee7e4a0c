package dev.markup.cli;

import static dev.markup.cli.LspClient.await;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.lsp.feature.SemanticColors;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentLinkParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.junit.jupiter.api.Test;

class LspDocumentTest extends LspFixture {
  private static String describe(DocumentSymbol symbol) {
    return symbol.getName()
        + (symbol.getChildren().isEmpty()
            ? ""
            : symbol.getChildren().stream().map(LspDocumentTest::describe).toList());
  }

  private List<String> colors(String name) {
    List<Integer> data =
        await(editor.documents.semanticTokensFull(new SemanticTokensParams(editor.id(name))))
            .getData();
    List<String> runs = new ArrayList<>();
    for (int i = 0, line = 0, column = 0; i < data.size(); i += 5) {
      column = data.get(i + 1) + (data.get(i) == 0 ? column : 0);
      line += data.get(i);
      runs.add(
          SemanticColors.LEGEND.getTokenTypes().get(data.get(i + 3))
              + " "
              + editor
                  .textIn(
                      name,
                      new Range(
                          new Position(line, column), new Position(line, column + data.get(i + 2))))
                  .strip());
    }
    return runs;
  }

  private String formatted(String name) {
    return editor.applied(
        name,
        await(
            editor.documents.formatting(
                new DocumentFormattingParams(editor.id(name), new FormattingOptions(2, true)))));
  }

  @Test
  void symbolsAndFoldsFollowTheHeadings() throws IOException {
    book(
        "",
        "a.markup",
        "* One\n\n** Tides\n\n\\caption{Heights}\n\n| a |\n| b |\n\n** Fog\n\n  - a\n\n  - b\n\n* Two\n",
        "b.markup",
        "* Three \\label{spring-tides}");
    var id = editor.id("a.markup");
    assertEquals(
        List.of("1 One[1.1 Tides[Table 1.1: Heights], 1.2 Fog]", "2 Two"),
        await(editor.documents.documentSymbol(new DocumentSymbolParams(id))).stream()
            .map(symbol -> describe(symbol.getRight()))
            .toList());
    assertEquals(
        List.of("0-13", "2-7", "6-7", "9-13", "11-13"),
        await(editor.documents.foldingRange(new FoldingRangeRequestParams(id))).stream()
            .map(fold -> fold.getStartLine() + "-" + fold.getEndLine())
            .toList());
    assertEquals(
        List.of("1.1 Tides", "3 Three"),
        await(editor.server.getWorkspaceService().symbol(new WorkspaceSymbolParams("TIDE")))
            .getRight()
            .stream()
            .map(symbol -> symbol.getName())
            .toList());
  }

  @Test
  void includesAndImagesAreLinks() throws IOException {
    write("parts/b.markup", "b");
    write("c.mess", "c");
    write("d.svg", "<svg xmlns='http://www.w3.org/2000/svg'/>");
    book(
        "",
        "a.markup",
        "\\include{parts/b.markup} \\img{d.svg} \\img{none.png}",
        "e.mess",
        "! include c.mess",
        "f.md",
        "<img src='d.svg'>");
    Map.of(
            "a.markup",
            List.of("parts/b.markup", "d.svg"),
            "e.mess",
            List.of("c.mess"),
            "f.md",
            List.of("d.svg"))
        .forEach(
            (name, files) ->
                assertEquals(
                    files,
                    await(editor.documents.documentLink(new DocumentLinkParams(editor.id(name))))
                        .stream()
                        .map(link -> editor.nameOf(link.getTarget()))
                        .toList()));
    assertEquals(
        "parts/b.markup",
        editor.textIn(
            "a.markup",
            await(editor.documents.documentLink(new DocumentLinkParams(editor.id("a.markup"))))
                .get(0)
                .getRange()));
  }

  @Test
  void formattingIsThatOfFmt() {
    for (String text : List.of("a\n\nb\nc\n\n\n\nd\n", "a\r\nb\r\n\r\n😀", "\n\n", "tidy\n")) {
      editor.open("a.markup", text);
      assertEquals(Run.piping(text, "fmt").out(), formatted("a.markup"));
    }
    editor.open("a.markup", "\\i{a\nb");
    assertTrue(
        assertThrows(IllegalStateException.class, () -> formatted("a.markup"))
            .getMessage()
            .contains("left as it is"));
  }

  @Test
  void aHouseDialectIsColouredByItsLexer() throws IOException {
    Run.markup("grammar", "export", "-f", "markup", at("house"));
    write(
        "house/MarkupTokens.g4",
        read("house/MarkupTokens.g4")
            .replace("mode INLINE;", "mode INLINE;\nINS_OPEN : '(+' ;\nINS_CLOSE : '+)' ;"));
    write(
        "house/MarkupParser.g4",
        read("house/MarkupParser.g4")
            .replace("| CODE_OPEN", "| INS_OPEN inline* INS_CLOSE # ins\n| CODE_OPEN"));
    book(
        "grammar = 'house/MarkupParser.g4'",
        "a.markup",
        "* Head\r\n\r\n😀 (+new+) \\i{a} `b` \\comment{c\r\nd}");
    assertEquals(
        List.of(
            "keyword *",
            "class Head",
            "keyword (+",
            "keyword +)",
            "macro \\i{",
            "macro }",
            "keyword `",
            "string b",
            "keyword `",
            "comment \\comment{c",
            "comment d}"),
        colors("a.markup"));
  }

  @Test
  void everyLanguageHasColours() throws IOException {
    book("markdown = 'gfm'", "a.md", "a `b`", "b.mess", "**a**", "c.structured", "\\a[1]");
    assertEquals(List.of("string `b`"), colors("a.md"));
    assertEquals(List.of("keyword **", "keyword **"), colors("b.mess"));
    assertTrue(colors("c.structured").containsAll(List.of("macro \\a", "number 1")));
  }
}
