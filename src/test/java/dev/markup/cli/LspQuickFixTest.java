package dev.markup.cli;

import static dev.markup.cli.LspClient.await;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LspQuickFixTest extends LspFixture {
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "a ¦} b ~ a \\} b",
        "a ¦[ b ~ a \\[ b",
        "C:¦\\dir ~ C:\\\\dir",
        "¦*Title ~ * Title",
        "a ¦\\i{b c ~ a \\i{b c}",
        "* \\label{tides} A/n/n¦\\ref{tidse} ~ * \\label{tides} A/n/n\\ref{tides}",
        "* Long Tides/n/n¦[Long Tidse] ~ * Long Tides/n/n[Long Tides]",
        "a/n¦* B ~ a/n/n* B",
        "C:¦\\Users\\me ~ C:\\\\Users\\me",
        "* Harbour/n/n¦[the Harbor|Harbor] ~ * Harbour/n/n[the Harbor|Harbour]",
        "¦\\ref{none} ~",
        "a ¦\\note{b/r/n/r/nc ~"
      })
  void aQuickFixRemovesItsDiagnostic(String marked, String fixed) throws IOException {
    book("", "a.markup", marked.replace("¦", "").replace("/n", "\n").replace("/r", "\r"));
    Position cursor = editor.find("a.markup", marked.replace("/n", "\n").replace("/r", "\r"));
    List<String> results =
        await(
                editor.documents.codeAction(
                    new CodeActionParams(
                        editor.id("a.markup"),
                        new Range(cursor, cursor),
                        new CodeActionContext(List.of()))))
            .stream()
            .map(
                either ->
                    editor.applied(
                        "a.markup",
                        either
                            .getRight()
                            .getEdit()
                            .getChanges()
                            .get(editor.id("a.markup").getUri())))
            .limit(1)
            .toList();
    assertEquals(
        fixed == null ? List.of() : List.of(fixed.replace("/n", "\n").replace("/r", "\r")),
        results);
    assertEquals(1, editor.problems().size());
  }
}
