package dev.markup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.cli.Run;
import dev.markup.diagnostic.Code;
import dev.markup.formats.Formats;
import dev.markup.options.BookOptions;
import dev.markup.project.Publication;
import dev.markup.tree.Element;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class UntrustedTest {
  private final HostileText hostile = new HostileText();

  static List<String> readers() {
    return Markup.inputFormats();
  }

  @ParameterizedTest
  @MethodSource("readers")
  void anyTextGivesOnlyTheAllowedElementsAndAttributes(String reader) {
    boolean isProse = Formats.INPUT.named(reader).isProse();
    int links = 0;
    for (int i = 0; i < 400; i++) {
      String text =
          isProse
              ? hostile.prose()
              : Markup.writer(reader)
                  .writeString(
                      Element.of("body", hostile.node(3), hostile.node(3), hostile.node(3)),
                      ignored -> {});
      links += SafeHtml.of(reader, text, 1 + i % 2).contains("rel=\"nofollow ugc\"") ? 1 : 0;
    }
    assertTrue(links > 5, "only " + links + " have a link");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<p class=admin>",
        "<p id=a>",
        "<p data-a=b>",
        "<img src=a>",
        "<a href=a>b</a>",
        "<a rel='nofollow ugc' href='javascript:a'>"
      })
  void theCheckRefuses(String html) {
    assertThrows(AssertionError.class, () -> SafeHtml.check(html));
  }

  @Test
  void aCommentKeepsItsWordsAndItsMeaning() {
    assertEquals(
        """
        <h1 id="c7-top">Top</h1>
        <p><a href="#c7-top">Up</a> <a href="https://a.org/b.png" rel="nofollow ugc">[a cat]</a> <b>c</b> d</p>
        """,
        SafeHtml.of(
            "gfm",
            "# Top\n\n[Up](#top) ![a cat](https://a.org/b.png) <b class=x>c</b> [d](steam://e)",
            1));
    assertEquals("<p><b>a</b></p>\n", SafeHtml.of("markless", "\'\'a\'\'(in red, bold)", 1));
    assertEquals("<p><i>a</i></p>\n", SafeHtml.of("markup", "\\i{a", 1));
  }

  @Test
  void onlyALossGetsAWarning() {
    Function<String, List<String>> rows =
        text -> Run.piping(text, "--untrusted", "-f", "gfm", "-t", "html", "--fragment").rows();
    assertEquals(List.of(), rows.apply("- [x] done\n\n<p dir=rtl>a</p>"));
    assertEquals(List.of("1 unembedded-media"), rows.apply("[![a](b.png)](https://example.org)"));
    assertEquals(List.of("2 untrusted-content"), rows.apply("---\ntitle: a\n---\nb"));
  }

  @Test
  void noFileIsReadWhateverTheRoot(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("secret.mess"), "Hidden words.");
    Files.writeString(folder.resolve("markup.toml"), "not TOML");
    Path comment =
        Files.writeString(
            folder.resolve("a.mess"), "Mine.\n\n! include secret.mess\n\n[ source secret.mess ]");
    Path other =
        Files.writeString(folder.resolve("b.markup"), "Mine.\n\n## include secret.mess ##.");
    for (Path file : List.of(comment, other)) {
      Run run = Run.markup("--untrusted", "--recover", "--root", folder, "-t", "html", file);
      assertTrue(run.out().contains("Mine.") && !run.out().contains("Hidden"), run.toString());
      assertTrue(run.err().contains("outside-root"), run.err());
    }
  }

  @Test
  void theLimitsAreSmallUnlessRaised() {
    String text = "word\n\n".repeat(30_000);
    Publication refused = Markup.untrusted().withText("markup", text).publish("html");
    assertFalse(refused.hasOutput());
    assertEquals(Code.DOCUMENT_SIZE_LIMIT, refused.diagnostics().get(0).code());
    assertEquals(1, Run.piping(text, "--untrusted").status());
    assertEquals(0, Run.piping(text, "--untrusted", "--max-document-size", "1M").status());
  }

  @Test
  void thePresetCannotBeUndoneByAccident() {
    assertThrows(
        IllegalArgumentException.class,
        () -> Markup.untrusted().withBook(any -> BookOptions.defaults()));
    assertEquals(
        "<p>a</p>\n",
        Markup.untrusted()
            .withBook(book -> book.withRaw(true))
            .withText("gfm", "<p onclick=b>a</p>")
            .publish("html")
            .text());
    assertEquals(2, Run.piping("a", "--untrusted", "--raw").status());
  }

  @Test
  void thePrefixGoesBeforeEveryIdAndEveryLinkToOne() {
    String html =
        Run.piping(
                "* One \\label{a}\n\n[One] b\\note{c} \\ref{a} \\index{d}\n\n## index ##.",
                "--edition",
                "2",
                "--toc",
                "-t",
                "html",
                "--fragment",
                "--id-prefix",
                "p-")
            .out();
    var page = Jsoup.parse(html);
    assertTrue(page.select("[href]").size() >= 6, html);
    page.select("[id]").forEach(target -> assertTrue(target.id().startsWith("p-"), html));
    page.select("[href]")
        .forEach(link -> assertNotNull(page.getElementById(link.attr("href").substring(1)), html));
    assertEquals(2, Run.piping("a", "--id-prefix", "a b").status());
  }
}
