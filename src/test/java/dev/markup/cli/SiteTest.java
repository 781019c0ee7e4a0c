package dev.markup.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.Markup;
import dev.markup.book.Judges;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SiteTest extends TempFolderFixture {
  private Run publish(Object... more) {
    return Run.markup(
        Stream.concat(Stream.of("-t", "site", "-o", at("out")), Stream.of(more)).toArray());
  }

  private List<String> pages() throws IOException {
    return files().stream()
        .filter(name -> name.startsWith("out/") && name.endsWith(".html"))
        .map(name -> name.substring(4))
        .toList();
  }

  private Document page(String name) throws IOException {
    return Jsoup.parse(at("out/" + name).toFile(), "UTF-8", at("out/" + name).toUri().toString());
  }

  private Map<String, String> snapshot() throws IOException {
    Map<String, String> all = new TreeMap<>();
    for (String name : files()) {
      all.put(name, name.startsWith("out/") ? read(name) : "");
    }
    return all;
  }

  @ParameterizedTest
  @ValueSource(strings = {"caches", "book", "markdown-book"})
  void anExampleIsValidHasEveryWordAndLinksOnlyToWhatIsThere(String example) throws Exception {
    String config = "docs/examples/" + example + "/markup.toml";
    assertEquals(new Run(0, "", ""), publish("--strict", "--config", config));
    Set<String> words = new HashSet<>();
    for (String name : pages()) {
      Judges.assertValidHtml(Files.readAllBytes(at("out/" + name)));
      words.addAll(List.of(page(name).select("main").text().split("\\s")));
      for (Element link : page(name).select("[href], [src]")) {
        URI target = URI.create(link.absUrl(link.hasAttr("src") ? "src" : "href"));
        if (target.getScheme().equals("file")) {
          assertTrue(Files.isRegularFile(Path.of(target.getPath())), name + ": " + link);
          assertTrue(
              target.getFragment() == null
                  || Jsoup.parse(Path.of(target.getPath())).getElementById(target.getFragment())
                      != null,
              name + ": " + link);
        } else {
          assertTrue(
              link.tagName().equals("a") || target.getScheme().equals("data"), link.toString());
        }
      }
    }
    Run.markup("--config", config, "-o", at("one.html"));
    assertEquals(
        List.of(),
        Stream.of(Jsoup.parse(at("one.html")).select("main").text().split("\\s"))
            .filter(word -> !words.contains(word))
            .toList());
  }

  @Test
  void aPageIsNamedAfterItsFileOrElseItsHeading() throws IOException {
    write("a b#?.markup", "* One\n\n* Two\n\n[Three]");
    write("guide/index.markup", "* Three\n\n[One]");
    write("index.markup", "No heading.");
    write("x.md", "# Four\n\n# Five {#Two}");
    assertEquals(
        new Run(0, "", ""),
        publish(at("a b#?.markup"), at("guide/index.markup"), at("index.markup"), at("x.md")));
    assertEquals(
        List.of(
            "a b#?.html",
            "guide/index.html",
            "index-2.html",
            "index.html",
            "two-2.html",
            "two.html",
            "x.html"),
        pages());
    assertEquals(
        "../a%20b%23%3F.html#one", page("guide/index.html").selectFirst("main p a").attr("href"));
    assertEquals("guide/index.html#three", page("two.html").selectFirst("main p a").attr("href"));
  }

  @Test
  void anIdCannotLeadOutOfTheFolder() throws IOException {
    write("a.xml", "<body><h1>A</h1><h1 id='../../up'>B</h1></body>");
    assertEquals(0, publish(at("a.xml")).status());
    assertEquals(List.of("a.html", "index.html", "up.html"), pages());
  }

  @Test
  void aNoteIsOnThePageOfItsMarkAndKeepsItsNumber() throws IOException {
    publish(write("a.markup", "* One\n\na\\note{first}\n\n* Two\n\nb\\note{second}"));
    Element note = page("two.html").selectFirst(".markup-notes li");
    assertEquals(
        List.of("2", "2"), List.of(page("two.html").select("sup").text(), note.attr("value")));
    assertTrue(note.text().startsWith("second"));
  }

  @Test
  void aFirstChapterCalledIndexIsTheHomePage() throws IOException {
    write("markup.toml", "chapters = ['index.md', 'b.md']");
    write("index.md", "# Welcome\n\nText.\n\n# Second");
    write("b.md", "# B\n\n[home](index.md)");
    assertEquals(new Run(0, "", ""), publish(folder));
    assertEquals(List.of("b.html", "index.html", "second.html"), pages());
    assertTrue(page("index.html").select("main").text().startsWith("Welcome Text."));
    assertEquals(
        List.of("Welcome", "Second", "B"), page("b.html").select("#markup-sidebar a").eachText());
  }

  @Test
  void aLinkedFileIsCopiedUnlessItIsHiddenOrActive() throws IOException {
    write("markup.toml", "");
    for (String name : List.of("data/a b.csv", ".env", "run.html")) {
      write(name, "content");
    }
    Run run =
        publish(
            write(
                "guide/a.md",
                "# A\n\n# B\n\n[1](../data/a%20b.csv#x)\n[2](../.env)\n[3](../run.html)"));
    assertEquals(List.of("6 dead-link", "7 dead-link"), run.rows());
    assertEquals("data/a%20b.csv#x", page("b.html").select("main p a").attr("href"));
    assertEquals(
        List.of("out/data/a b.csv"),
        files().stream().filter(name -> name.matches("out/.*(csv|env|run.html)")).toList());
  }

  @Test
  void aRemoteImageBecomesALink() throws IOException {
    Run run = publish(write("a.md", "![chart](https://example.org/a.png)"));
    assertEquals(List.of("1 unembedded-media"), run.rows());
    assertEquals("[chart]", page("a.html").select("a[href^=https]").text());
  }

  @Test
  void aRebuildRemovesOnlyItsOwnStaleFiles() throws IOException {
    Path one = write("one.markup", "* One");
    publish(one, write("deep/two.markup", "* Two"), write("three.markup", "* Three"));
    write("out/.markup.manifest", "\ufeff" + read("out/.markup.manifest").replace("\n", " \r\n"));
    write("out/mine.html", "mine");
    write("out/three.html", "edited");
    assertEquals(new Run(0, "", ""), publish(one));
    assertEquals(List.of("index.html", "mine.html", "one.html", "three.html"), pages());
    assertFalse(Files.exists(at("out/deep")));
  }

  @Test
  void aSiteAmongItsSourcesRemovesNoneOfThem() throws IOException {
    write("out/data.csv", "mine");
    assertEquals(0, publish(write("out/a.md", "[data](data.csv)")).status());
    assertEquals(0, publish(write("out/a.md", "No link")).status());
    assertEquals("mine", read("out/data.csv"));
  }

  @Test
  void aManifestCannotRemoveFilesOutsideTheFolder() throws IOException {
    write("kept", "");
    write("out/.markup.manifest", "0 ../kept\n0 " + at("kept") + "\n0 link/kept\n\0\n");
    Files.createSymbolicLink(at("out/link"), folder);
    assertEquals(0, publish(write("a.markup", "a")).status());
    assertTrue(Files.exists(at("kept")));
  }

  @Test
  void aFailureLeavesTheOldSiteWhole() throws IOException {
    Path one = write("one.markup", "* One");
    Path two = write("two.markup", "* Two");
    Path three = write("deep/three.markup", "* Three");
    publish(one);
    write("out/two.html", "mine");
    write("out/deep", "in the way");
    Map<String, String> before = snapshot();
    assertEquals(1, publish(write("one.markup", "* \\i{Changed")).status());
    write("one.markup", "* Changed");
    assertTrue(publish(one, two).err().contains("two.html, which no earlier run wrote"));
    assertEquals(2, publish(one, three).status());
    assertEquals(before, snapshot());
  }

  @Test
  void theSizeIsLinearInTheNumberOfChapters() throws IOException {
    publish(
        write(
            "a.markup",
            IntStream.range(0, 500)
                .mapToObj(i -> "* C" + i + "\n\n")
                .collect(Collectors.joining())));
    assertEquals(201, page("c250.html").select("#markup-sidebar li").size());
    assertEquals(500, page("index.html").select("main li").size());
  }

  @Test
  void itNeedsAFolder() throws IOException {
    Path input = write("a.markup", "a");
    assertTrue(Run.markup(input, "-t", "site").err().contains("name their folder with -o"));
    assertEquals(2, Run.markup(input, "-t", "site", "-d", at("out")).status());
    assertTrue(
        Run.markup(input, "-t", "site", "-o", write("file", "")).err().contains("is not a folder"));
    assertEquals(0, Run.markup(input, "-t", "site", "-o", at("new/out") + "/").status());
  }

  @Test
  void theLibraryWritesItToAFolderOnly() throws IOException {
    var tree = Markup.reader().readString("* One\n\n* Two").tree();
    assertEquals(List.of(), Markup.writer("site").write(tree, at("out")));
    assertEquals(List.of("index.html", "one.html", "two.html"), pages());
    assertThrows(
        UnsupportedOperationException.class,
        () -> Markup.writer("site").write(tree, OutputStream.nullOutputStream()));
  }

  @Test
  void filesThatAreConvertedApartLinkToEachOthersOutputs() throws IOException {
    write("in/a.md", "[1](b%20c.md#x) [2](sub/d.markup) [3](data.csv) [4](gone.md)");
    write("in/b c.md", "# X");
    write("in/sub/d.markup", "[5|../a.md]");
    assertEquals(
        List.of("1 dead-link"), Run.markup(at("in"), "-t", "html", "-d", at("out")).rows());
    assertEquals(
        List.of("b%20c.html#x", "sub/d.html", "data.csv", "gone.md"),
        page("a.html").select("a").eachAttr("href"));
    assertEquals("../a.html", page("sub/d.html").select("a").attr("href"));
    Run.markup(at("in"), "-d", at("out"));
    assertTrue(read("out/a.xml").contains("b%20c.md#x"));
  }

  @Test
  void aNewBookBuildsStrictlyAndIsFormatted() {
    assertEquals(0, Run.markup("init", at("new/book")).status());
    assertEquals(new Run(0, "", ""), publish("--strict", "--config", at("new/book/markup.toml")));
    assertEquals(
        new Run(0, "", ""),
        Run.markup("--strict", "--config", at("new/book/markup.toml"), "-o", at("a.pdf")));
    assertEquals(new Run(0, "", ""), Run.markup("fmt", "--check", at("new/book")));
  }

  @Test
  void initWritesNothingIfOneOfItsFilesIsThere() throws IOException {
    write("next.markup", "mine");
    assertEquals(2, Run.markup("init", folder).status());
    assertEquals(List.of(List.of("next.markup"), "mine"), List.of(files(), read("next.markup")));
  }
}
