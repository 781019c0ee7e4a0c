package example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.Markup;
import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.extension.Filter;
import dev.markup.project.Project;
import dev.markup.project.Publication;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class EmbeddingTest {
  @Test
  void publishesAProjectFromMemoryWithItsOwnFilter() throws IOException {
    Map<Path, byte[]> files =
        Map.of(
            Path.of("markup.toml"), "edition = 2\nchapters = ['a.markup']".getBytes(UTF_8),
            Path.of("a.markup"), "## include b.plain ##.\n\n\\topic{Tides}".getBytes(UTF_8),
            Path.of("b.plain"), "Included.".getBytes(UTF_8));
    Filter topics =
        (tree, diagnostics) ->
            tree.rewrite(
                "topic",
                topic -> {
                  diagnostics.accept(
                      Diagnostic.of(Code.CUSTOM, "now a chapter", "", topic.range()));
                  return List.of(topic.withTag("h1"));
                });
    Project project =
        Markup.project(Path.of("markup.toml"), files)
            .withOptions(options -> options.withFilter(topics));

    Publication book = project.publish("epub");
    assertEquals("[a.markup:3:1: warning: now a chapter [custom]]", book.diagnostics().toString());
    assertTrue(
        book.symbols().stream()
            .anyMatch(symbol -> symbol.id().equals("tides") && symbol.number().equals("1")));
    assertEquals("Included.\nTides\n", project.publish("plain").text());
  }

  @Test
  void showsACommentWithItsOwnTagsAndLinks() {
    Project comments =
        Markup.untrusted()
            .withBook(
                book ->
                    book.withIdPrefix("c1-")
                        .withTagRenderer("kbd", (key, html) -> html.open("kbd").text(key.text()))
                        .withUrlResolver((kind, target, place) -> Optional.of("/wiki/" + target)));
    assertEquals(
        """
      <h1 id="c1-a">A</h1>
      <p><kbd>&lt;</kbd> <a href="/wiki/Tides" rel="nofollow ugc">Tides</a> b</p>
      """,
        comments.withText("markup", "* A\n\n\\kbd{<} [Tides] \\admin{b}").publish("html").text());
  }
}
