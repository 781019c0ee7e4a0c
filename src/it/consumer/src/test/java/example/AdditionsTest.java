package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.Markup;
import dev.markup.options.ReadOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AdditionsTest {

  @Test
  void writesPdf() throws IOException {
    var pdf = new ByteArrayOutputStream();
    assertEquals(
        List.of(), Markup.writer("pdf").write(Markup.reader().readString("A page.").tree(), pdf));
    assertTrue(pdf.toString(StandardCharsets.ISO_8859_1).startsWith("%PDF-"));
  }

  @Test
  void readsWithAnEditedGrammar(@TempDir Path folder) throws IOException {
    String rules =
        "parser grammar A; options { tokenVocab = MarkupTokens; } a : b EOF; /** <c> */ b : TEXT END;";
    var options =
        ReadOptions.defaults()
            .withGrammar(Markup.grammar(Files.writeString(folder.resolve("A.g4"), rules)));
    assertEquals(1, Markup.reader("markup", options).readString("d").tree().findAll("c").size());
  }
}
