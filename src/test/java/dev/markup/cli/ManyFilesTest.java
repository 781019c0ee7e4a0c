package dev.markup.cli;

import static dev.markup.cli.Run.markup;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class ManyFilesTest extends TempFolderFixture {
  @Test
  void aBufferingWriterWarnsInOrderQuotesEachFileAndIsCounted() throws IOException {
    Path first = write("a.xml", "<body>\n<p>a </p>\n<p id='x'>b</p>\n<p>c </p>\n</body>");
    Path second = write("b.xml", "<body><p>d </p></body>");
    Run run = Run.markup(first, second, "--max-diagnostics", 2, "-o", at("c.markup"));
    assertEquals(
        List.of(
            "2 unwritable-space",
            "3 unwritable-attribute",
            "1 unwritable-space",
            "4 diagnostic-limit"),
        run.rows());
    assertTrue(run.err().contains(" | <body><p>d </p></body>"), run.err());
    assertEquals("a\n\nb\n\nc\n\nd\n", read("c.markup"));
    assertEquals(1, Run.markup(first, "--strict", "-o", at("d.markup")).status());
    assertFalse(Files.exists(at("d.markup")));
    assertEquals("", Run.markup(first, "--strict", "-t", "markup").out());
    assertEquals(
        List.of("1 document-size-limit"),
        Run.piping("abc", "-t", "markup", "--max-document-size", 2).rows());
  }

  @Test
  void foldersKeepTheirLayoutAndOnlyProseIsTaken() throws IOException {
    for (String name : List.of("a.markup", "part/b.v2.txt", "c.png", "d.xml", ".git/e.txt")) {
      write("in/" + name, "<x/>");
    }
    Run run = markup(at("in"), write("other/f", "f"), "-t", "json", "-d", at("out"));
    assertEquals(new Run(0, "", ""), run);
    assertEquals(List.of("out/a.json", "out/f.json", "out/part/b.v2.json"), outputs());
  }

  @Test
  void fromChoosesWhichFilesOfAFolderAreTaken() throws IOException {
    write("in/a.txt", "a");
    write("in/b.xml", "<b/>");
    markup(at("in"), "-f", "xml", "-t", "sexp", "-d", at("out"));
    assertEquals(List.of("out/b.sexp"), outputs());
  }

  @Test
  void oneBadFileDoesNotStopTheRest() throws IOException {
    Path bad = write("bad.txt", "\\i{a");
    Path good = write("good.txt", "a");
    assertEquals(1, markup(bad, good, "-d", at("out")).status());
    assertEquals(List.of("out/good.xml"), outputs());
    assertEquals(
        2, markup(at("missing.txt"), bad, write("more.txt", "a"), "-d", at("out")).status());
    assertEquals(List.of("out/good.xml", "out/more.xml"), outputs());
  }

  @Test
  void twoInputsNeverShareAnOutput() throws IOException {
    Path one = write("one/a.txt", "1");
    Run run = markup(one, write("two/a.markup", "2"), "-d", at("out"));
    assertEquals(2, run.status());
    assertTrue(run.err().contains("would both be written to"), run.err());
    assertFalse(Files.exists(at("out")));
    assertEquals(0, markup(one, one, "-d", at("out")).status());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSymlinkToAnAncestorIsNotFollowed() throws IOException {
    write("in/a.txt", "a");
    Files.createSymbolicLink(at("in/loop"), at("in"));
    assertEquals(0, markup(at("in"), "-d", at("out")).status());
    assertEquals(List.of("out/a.xml"), outputs());
  }

  @Test
  void checkReportsInTheOrderOfTheFilesAndWritesNothing() throws IOException {
    for (int n = 10; n < 50; n++) {
      write(n + ".txt", "\n".repeat(n - 1) + "}\n\n" + "filler\n\n".repeat(n % 3 * 2_000));
    }
    Run run = markup("check", folder);
    assertEquals(
        IntStream.range(10, 50).mapToObj(n -> n + " unescaped-brace").toList(), run.rows());
    assertEquals(0, run.status());
    assertEquals("", run.out());
    assertEquals(40, files().size());
    assertEquals(1, markup("check", "--strict", folder).status());
  }

  @Test
  void aFolderWithNoDocumentsFails() {
    assertEquals(2, markup("check", folder).status());
  }

  private List<String> outputs() throws IOException {
    return files().stream().filter(name -> name.startsWith("out/")).toList();
  }
}
