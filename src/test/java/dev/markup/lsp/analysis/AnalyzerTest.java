package dev.markup.lsp.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.markup.book.model.Book;
import dev.markup.book.model.Inline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnalyzerTest {
  @TempDir Path folder;

  @Test
  void anEditReadsOnlyItsOwnFileAgain() throws IOException {
    Files.writeString(folder.resolve("markup.toml"), "chapters = ['a.markup', 'b.markup']");
    Path first = Files.writeString(folder.resolve("a.markup"), "* A");
    Path second =
        Files.writeString(folder.resolve("b.markup"), "\\include{c.markup}\n\n\\img{d.svg}");
    Files.writeString(folder.resolve("c.markup"), "Included");
    Files.writeString(folder.resolve("d.svg"), "<svg xmlns='http://www.w3.org/2000/svg'/>");
    EditorFiles files = new EditorFiles();
    Analyzer analyzer = new Analyzer(files, Optional.empty());
    List<List<Object>> rounds = new ArrayList<>();
    for (String text : List.of("* One", "* Two")) {
      files.put(OpenDocument.of(first.toUri().toString(), "markup", 1, text));
      Analysis analysis = analyzer.analyseAll(List.of()).get(0);
      Book book = analysis.book().orElseThrow();
      assertEquals(text, "* " + book.chapters().get(0).title());
      Inline.Text included = (Inline.Text) book.chapters().get(1).blocks().get(0).children().get(0);
      rounds.add(
          List.of(
              analysis.options(),
              analysis.file(second).tree().children().get(0),
              included.text(),
              book.imageUses().keySet().iterator().next()));
      analyzer.forgetUnused();
    }
    for (int i = 0; i < rounds.get(0).size(); i++) {
      org.junit.jupiter.api.Assertions.assertSame(rounds.get(0).get(i), rounds.get(1).get(i));
    }
  }
}
