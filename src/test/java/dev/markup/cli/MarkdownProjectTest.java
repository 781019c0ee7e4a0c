package dev.markup.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A book of several Markdown files. */
class MarkdownProjectTest extends TempFolderFixture {
  private static final Path EXAMPLE = Path.of("docs/examples/markdown-book");
  private static final List<String> CHAPTERS = List.of("README", "guide/soundings", "guide/tides");

  @ParameterizedTest
  @ValueSource(strings = {"pdf", "epub", "html", "tex", "rtf"})
  void theExampleHasNoProblem(String extension) {
    assertEquals(
        new Run(0, "", ""),
        Run.markup("--config", EXAMPLE.resolve("markup.toml"), "-o", at("a." + extension)));
  }

  @Test
  void theExamplesPdfHasItsWordsAndLinks() throws IOException {
    Run.markup("--config", EXAMPLE.resolve("markup.toml"), "-o", at("a.pdf"));

    try (PDDocument pdf = Loader.loadPDF(at("a.pdf").toFile())) {
      String text = new PDFTextStripper().getText(pdf);
      for (String words :
          List.of(
              "A Harbour Handbook", "☑", "List<Depth>", "Not measured", "HW | LW", "low water")) {
        assertTrue(text.contains(words), words);
      }
      assertEquals(Set.of("GoTo", "URI"), actionsOf(pdf));
    }
  }

  @Test
  void theExamplePublishesTheSameByWayOfMarkup() throws IOException {
    Run.markup("-f", "gfm", "-t", "markup", "--edition", "2", EXAMPLE, "-d", folder);
    Files.copy(EXAMPLE.resolve("chart.svg"), at("chart.svg"));

    // Only the paragraphs in tight items are new.
    assertEquals(
        page(EXAMPLE, ".md", 2).replaceAll("</?p>|\n", ""),
        page(folder, ".markup", 2).replaceAll("</?p>|\n", ""));
  }

  @Test
  void linksReachTheRightChapter() throws IOException {
    Path a =
        write(
            "a.md",
            "# A\n\n## Use\n\n[1](#use) [2](b.md#use) [3](b.html#use) [4](../b/) [5](/b/#use) [6](sub/)");
    Path b = write("b.md", "# B\n\n## Use\n\n[7](#use) [8](./a.html?c#use)");
    Path c = write("sub/README.md", "# C\n\n[9](../a)");

    Run run = Run.markup("-f", "gfm", a, b, c, "-t", "html", "--fragment");

    assertEquals("", run.err());
    assertEquals(
        List.of("use", "use-2", "use-2", "b", "use-2", "c", "use-2", "use", "a"),
        Pattern.compile("href=\"#([^\"]*)")
            .matcher(run.out())
            .results()
            .map(link -> link.group(1))
            .toList());
  }

  @Test
  void deadLinksAreReportedAndNoLinkOfAPdfOpensAFile() throws IOException {
    Path a =
        write(
            "a.md",
            "[a](gone.md)\n[b](gone.html)\n[c](b.md#gone)\n[d](/e/)\n[f](file:///g)\n[h](i.pdf)\n[j](//example.org/k)");
    Path b = write("b.md", "# B");

    assertEquals(
        List.of("1 dead-link", "2 dead-link", "3 broken-anchor"),
        Run.markup(a, b, "-t", "html", "--raw").rows());
    assertEquals(6, Run.markup(a, b, "--raw", "-o", at("a.pdf")).rows().size());
    try (PDDocument pdf = Loader.loadPDF(at("a.pdf").toFile())) {
      assertEquals(Set.of("URI"), actionsOf(pdf));
    }
  }

  @Test
  void theConfigurationChoosesTheMarkdownOfIncludesToo() throws IOException {
    write("markup.toml", "markdown = 'gfm'");
    write("b.md", "~~b~~");

    assertEquals(
        new Run(0, "<p><s>b</s></p>\n", ""),
        Run.markup(write("a.markup", "## include b.md ##."), "-t", "html", "--fragment"));
  }

  @Test
  void titlesInSeveralFilesAreThoseOfChapters() throws IOException {
    Path a = write("a.md", "---\ntitle: One\nlang: de\nlayout: page\n---\na");
    Path b = write("b.md", "---\ntitle: Two\n---\n# Two");

    Run run = Run.markup("-f", "gfm", "--strict", a, b, "-t", "html");

    assertEquals(List.of(0, List.of("4 unused-metadata")), List.of(run.status(), run.rows()));
    assertTrue(run.out().matches("(?s).*lang=\"de\".*>One</h1>.*>Two</h1>.*"), run.out());
  }

  private static String page(Path root, String extension, int edition) {
    Stream<Object> flags =
        Stream.of("-t", "html", "--fragment", "--toc", "--root", root, "--edition", edition);
    Run run =
        Run.markup(
            Stream.concat(flags, CHAPTERS.stream().map(name -> root.resolve(name + extension)))
                .toArray());
    assertEquals("", run.err());
    return run.out();
  }

  private static Set<String> actionsOf(PDDocument pdf) throws IOException {
    Set<String> actions = new HashSet<>();
    for (PDPage page : pdf.getPages()) {
      for (PDAnnotation annotation : page.getAnnotations()) {
        if (annotation instanceof PDAnnotationLink link && link.getAction() != null) {
          actions.add(link.getAction().getSubType());
        }
      }
    }
    return actions;
  }
}
