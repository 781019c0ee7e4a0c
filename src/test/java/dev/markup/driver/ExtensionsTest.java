package dev.markup.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.Markup;
import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.extension.Filter;
import dev.markup.extension.TagRenderer;
import dev.markup.extension.UrlResolver;
import dev.markup.options.Structure;
import dev.markup.project.Project;
import dev.markup.project.Publication;
import dev.markup.project.Symbol;
import dev.markup.tree.Element;
import dev.markup.tree.Range;
import dev.markup.tree.Text;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExtensionsTest {
  private static final Project FRAGMENT =
      Markup.project().withBook(book -> book.withFragment(true));

  @ParameterizedTest
  @ValueSource(strings = {"docs/examples/book", "docs/examples/caches"})
  void aFilterThatChangesNothingChangesNothing(String folder) throws IOException {
    Project book =
        Markup.project(Path.of(folder, "markup.toml"))
            .withBook(options -> options.withCache(Path.of("target/cache/markup/results")));
    Publication plain = book.publish("html");
    Publication filtered =
        book.withOptions(options -> options.withFilter((tree, diagnostics) -> tree))
            .publish("html");
    assertEquals(plain.text(), filtered.text());
    assertEquals(plain.diagnostics(), filtered.diagnostics());
  }

  @Test
  void aFilterSeesIncludedTextAndWhatItAddsIsNumbered() {
    Filter promote =
        (tree, diagnostics) ->
            tree.rewrite(
                "topic",
                topic -> {
                  diagnostics.accept(Diagnostic.of(Code.CUSTOM, "promoted", "", topic.range()));
                  return List.of(topic.withTag("h2"));
                });
    Publication book =
        FRAGMENT
            .withFiles(
                Map.of(
                    Path.of("a.markup"),
                    "* A\n\n## include b.markup ##.\n\n** C\n\n\\comment{\\include{none}}"
                        .getBytes(UTF_8),
                    Path.of("b.markup"),
                    "\n\\topic{B}".getBytes(UTF_8)))
            .withBook(options -> options.withStructure(Structure.none().withNumberDepth(2)))
            .withInputs(List.of(Path.of("a.markup")))
            .withOptions(options -> options.withFilter(promote))
            .publish("html");

    assertEquals(List.of("A", "B", "C"), book.symbols().stream().map(Symbol::title).toList());
    assertTrue(book.symbols().get(2).number().endsWith("2"), book.text());
    assertEquals("[b.markup:2:1: warning: promoted [custom]]", book.diagnostics().toString());
    assertEquals("\\topic{B}", book.diagnostics().get(0).excerpt().text());
  }

  @ParameterizedTest
  @ValueSource(strings = {"xml", "markup", "html"})
  void filtersRunInOrderAndOneThatFailsGivesOneError(String format) {
    Project project =
        FRAGMENT
            .withRecovery(true)
            .withOptions(
                options -> options.withFilter(appending("first")).withFilter(appending("second")));
    assertTrue(
        project.withText("markup", "a").publish(format).text().matches("(?s).*a.*first.*second.*"));
    for (Filter failing :
        List.<Filter>of(
            (tree, diagnostics) -> null,
            (tree, diagnostics) -> {
              throw new IOException("no");
            })) {
      Publication failed =
          project
              .withOptions(options -> options.withFilter(failing))
              .withText("markup", "")
              .publish(format);
      assertFalse(failed.hasOutput());
      assertEquals(
          List.of(Code.EXTENSION_FAILED),
          failed.diagnostics().stream().map(Diagnostic::code).toList());
    }
  }

  @Test
  void aRendererEscapesAndItsContentIsPublishedAsUsual() {
    TagRenderer key =
        (element, html) ->
            html.open("kbd")
                .attribute("title", element.text())
                .text("<")
                .content(element.children());
    assertEquals(
        "<p>a <kbd title=\"&quot;&lt;b\">&lt;\"&lt;<i>b</i></kbd></p>\n",
        render("kbd", key, "a \\kbd{\"<\\i{b}}").text());
  }

  @Test
  void aBlockElementEndsTheParagraphAndKeepsItsLabel() {
    TagRenderer details =
        (element, html) ->
            html.open("details").open("summary").text("More").end().content(element.children());
    assertEquals(
        "<p>a</p>\n<details><summary>More</summary>b</details><p>c</p>\n",
        render("more", details, "a \\more{b} c").text());
    Publication page = render("more", details, "[x]\n\n## more\n\n\\label{x}b\n\nc\n\n##.");
    assertEquals(List.of(), page.diagnostics());
    assertTrue(page.text().endsWith("<p>c</p>\n</details>"), page.text());
  }

  @Test
  void aRendererCanWrapTheUsualHtml() {
    TagRenderer wrap =
        (element, html) -> html.open("div").attribute("class", "wide").content(List.of(element));
    Publication page = render("h1", wrap, "* A");
    assertEquals("<div class=\"wide\"><h1 id=\"a\">A</h1>\n</div>", page.text());
    assertEquals(1, page.symbols().stream().filter(symbol -> symbol.id().equals("a")).count());
  }

  @Test
  void aRendererCannotWriteCode() {
    Publication page =
        render(
            "go",
            (element, html) -> html.open("img").attribute("src", element.text()),
            "\\go{javascript:a}");
    assertEquals("<p><img/></p>\n", page.text());
    assertEquals(Code.UNSAFE_LINK, page.diagnostics().get(0).code());
    for (TagRenderer bad :
        List.<TagRenderer>of(
            (element, html) -> html.open("SCRIPT"),
            (element, html) -> html.open("a b"),
            (element, html) -> html.open("a").attribute("onClick", ""))) {
      assertEquals(Code.EXTENSION_FAILED, render("go", bad, "\\go{a}").diagnostics().get(0).code());
    }
    assertFalse(render("go", (element, html) -> html.end(), "\\go{a}").hasOutput());
    assertEquals(
        Code.BAD_VALUE,
        render("li", (element, html) -> html.text("a"), "  - b").diagnostics().get(0).code());
  }

  @Test
  void aResolverRewritesLinksAndImagesAndItsResultsAreChecked() {
    UrlResolver resolver =
        (kind, target, place) ->
            switch (kind) {
              case KEY -> Optional.of("/wiki/" + target);
              case MEDIA ->
                  Optional.of("/proxy/" + target).filter(any -> !target.contains("other"));
              case LINK -> Optional.of(target.replace("old", "new").replace("bad", "javascript:a"));
            };
    Publication page =
        FRAGMENT
            .withBook(book -> book.withUrlResolver(resolver))
            .withText(
                "markup", "[Tides] [a] [b] \\img{c.png}\n\n[a] <https://old.org>\n\n[b] <bad>")
            .publish("html");
    assertEquals(
        "<p><a href=\"/wiki/Tides\">Tides</a> <a href=\"https://new.org\">a</a> b <img src=\"/proxy/c.png\" alt=\"\"></p>\n",
        page.text());
    assertEquals(
        List.of(Code.UNSAFE_LINK), page.diagnostics().stream().map(Diagnostic::code).toList());
  }

  @Test
  void untrustedMediaLoadOnlyIfTheResolverSaysSo() {
    UrlResolver proxy =
        new UrlResolver() {
          @Override
          public Optional<String> resolve(Kind kind, String target, Range place) {
            return Optional.of("/proxy/" + URI.create(target));
          }

          @Override
          public boolean loadsUntrustedMedia() {
            return true;
          }
        };
    BiFunction<UrlResolver, String, Publication> convert =
        (resolver, text) ->
            Markup.untrusted()
                .withBook(book -> book.withUrlResolver(resolver))
                .withText("markup", text)
                .publish("html");
    assertEquals(
        "<p><img src=\"/proxy/a.png\" alt=\"\"></p>\n",
        convert.apply(proxy, "\\img{a.png}").text());
    assertTrue(
        convert
            .apply(proxy::resolve, "\\img{a.png}")
            .text()
            .startsWith("<p><a href=\"/proxy/a.png\""));
    assertEquals(
        Code.EXTENSION_FAILED, convert.apply(proxy, "\\img{a b}").diagnostics().get(0).code());
  }

  private static Filter appending(String word) {
    return (tree, diagnostics) ->
        tree.withChildren(
            Stream.concat(tree.children().stream(), Stream.of(Element.of("p", Text.of(word))))
                .toList());
  }

  private static Publication render(String tag, TagRenderer renderer, String text) {
    return FRAGMENT
        .withBook(book -> book.withTagRenderer(tag, renderer))
        .withText("markup", text)
        .publish("html");
  }
}
