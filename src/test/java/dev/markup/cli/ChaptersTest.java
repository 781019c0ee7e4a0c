package dev.markup.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Links and notes among several inputs. */
class ChaptersTest extends TempFolderFixture {
  @Test
  void eachChapterKeepsItsOwnLinkDefinitionsAndHeadings() throws IOException {
    String chapter =
        "* %s\n\n[site] [Summary] [to|#summary]\n\n** Summary\n\n[site] <http://%1$s/>";
    Run run =
        html(write("1.markup", chapter.formatted("a")), write("2.markup", chapter.formatted("b")));
    assertEquals(
        List.of("http://a/", "#summary", "#summary", "http://b/", "#summary-2", "#summary-2"),
        targets(run));
    assertEquals("", run.err());
  }

  @Test
  void chaptersInOneFileKeepTheirOwnHeadingsToo() throws IOException {
    assertEquals(
        List.of("#summary", "#summary-2"),
        targets(
            html(
                write(
                    "1.markup",
                    "* A\n\n[Summary]\n\n** Summary\n\n* B\n\n[summary]\n\n** Summary"))));
  }

  @Test
  void eachChapterKeepsItsOwnNoteNames() throws IOException {
    String chapter =
        "[\"body\",[\"p\",[\"note_ref\",{\"name\":\"1\"}]],[\"note_def\",{\"name\":\"%s\"},\"%s\"]]";
    Run run =
        html(
            write("1.json", chapter.formatted(1, "first")),
            write("2.json", chapter.formatted(1, "second")),
            write("3.json", chapter.formatted(2, "third")));
    assertTrue(
        run.out()
            .matches(
                "(?s).*>1<.*>2<.*\\[1].*id=\"note-1\">\\s<p>first.*id=\"note-2\">\\s<p>second.*"),
        run.out());
    assertEquals(List.of("1 undefined-note", "1 unused-definition"), run.rows());
  }

  @Test
  void aLinkReachesOtherChaptersByDefinitionLabelOrFile() throws IOException {
    Path one =
        write(
            "1.markup",
            "[Their  SITE] [a|Spot] [b|sub/2.markup] [c|sub/2.markup#end] [d|http://e/]");
    Run run =
        html(
            one,
            write(
                "sub/2.markup",
                "Here\\label{spot} [f|../1.markup]\n\n** End\n\n[their site] <http://g/>"));
    assertEquals(List.of("http://g/", "#spot", "#2", "#end", "http://e/", "#1"), targets(run));
    assertEquals("", run.err());
  }

  @Test
  void checkReportsLinksImagesAndIncludesInSourceOrder() throws IOException {
    Path file =
        write(
            "a.markup",
            """
            * Summary \\label{x}

            [Sumary] [b|#nowhere] \\label{x}

            [c] <http://1/>
            [c] <http://2/>

            \\img{none.png}

            ## include none.markup ##.
            """);
    Run run = Run.markup("check", file);
    assertEquals(
        List.of(
            "3 duplicate-id",
            "3 undefined-link",
            "3 broken-anchor",
            "5 unused-definition",
            "6 conflicting-definition",
            "8 missing-image",
            "10 bad-include"),
        run.rows());
    assertTrue(
        run.err().contains("    3 | [Sumary] [b")
            && run.err().contains("did you mean \"Summary\"?"),
        run.err());
    assertEquals(1, run.status());
  }

  @Test
  void aLinkThatCouldMeanTwoPlacesIsReported() throws IOException {
    Run run =
        html(
            write("1.markup", "[End]\n\n[s]"),
            write("2.markup", "* End\n\n[s]\n\n[s] <a>"),
            write("3.markup", "* End\n\n[s]\n\n[s] <b>"));
    assertEquals(List.of("1 ambiguous-link", "3 ambiguous-link"), run.rows());
  }

  @Test
  void underStrictABrokenLinkLeavesNoBook() throws IOException {
    assertEquals(1, Run.markup("--strict", write("a.markup", "[a]"), "-o", at("a.epub")).status());
    assertEquals(List.of("a.markup"), files());
  }

  @Test
  void theSizeLimitCountsAllTheInputs() throws IOException {
    Path file = write("a.markup", "word ".repeat(150));
    assertEquals(
        List.of("1 document-size-limit"),
        Run.markup("-t", "html", "--max-document-size", "1K", file, file).rows());
  }

  @Test
  void includedContentBelongsToItsChapter() throws IOException {
    for (String name : List.of("a", "b")) {
      write(name + "-part.markup", "** Summary\n\n[site] <http://%s/>".formatted(name));
      write(name + ".markup", "[site] [Summary]\n\n## include %s-part.markup ##.".formatted(name));
    }
    Run run = html(at("a.markup"), at("b.markup"));
    assertEquals(List.of("http://a/", "#summary", "http://b/", "#summary-2"), targets(run));
    assertEquals("", run.err());
  }

  @Test
  void aLinkIntoAFileDoesNotMatchAnAnchorInAnother() throws IOException {
    Run run = html(write("1.markup", "* Only\n\n[a|2.markup#only]"), write("2.markup", "b"));
    assertEquals(List.of("3 broken-anchor"), run.rows());
  }

  @Test
  void nestingIsCountedThroughIncludes() throws IOException {
    write("inner.markup", "\\i{\\i{a}}");
    Path outer = write("a.markup", "## a\n\n## b\n\n## include inner.markup ##.\n\n##.\n\n##.");
    assertEquals(List.of(), html("--max-depth", 4, outer).rows());
    assertEquals(List.of("5 nesting-limit"), html("--max-depth", 3, outer).rows());
  }

  private static Run html(Object... files) {
    return Run.markup(
        Stream.concat(Stream.of("-t", "html", "--fragment"), Stream.of(files)).toArray());
  }

  private static List<String> targets(Run run) {
    return Pattern.compile("href=\"([^\"]*)\"")
        .matcher(run.out())
        .results()
        .map(href -> href.group(1))
        .toList();
  }
}
