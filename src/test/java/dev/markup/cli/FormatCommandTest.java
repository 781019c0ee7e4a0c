package dev.markup.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatCommandTest extends TempFolderFixture {
  @Test
  void itRewrapsAndTidies() {
    String typed =
        "\n\n*   A title \n\n\n\none two\nthree \\i<four> five\\.\n\n  -   six seven eight nine\n  -\n\n    ten";
    String tidy =
        "* A title\n\none two three\n\\i{four} five.\n\n  - six seven eight\n    nine\n  - ten\n";
    assertEquals(new Run(0, tidy, ""), Run.piping(typed, "fmt", "--width", 19));
  }

  @Test
  void itKeepsTheSpellingsThatTheTreeDrops() {
    String tidy =
        """
        -*- mode: markup; subdocs: aside; backticks: t; -*-

        `a \\b{} [c] d e f g`
        \\code{h} \\link{i} \\`
        \\aside{j

        k}

           make:
           \tcc -o a long line of code

                 §

        ## blockquote
        l
        ##.

        ## p one line however long ##.

        [m]    <https://example.org/a/long/way>
        [n] <o>

        -*- mode: text -*-
        """;
    assertEquals(new Run(0, tidy, ""), Run.piping(tidy, "fmt", "--width", 20));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-", "#", "**", "% c %", "##."})
  void aWrapPutsNothingFirstThatCouldStartABlock(String sign) {
    assertTrue(
        Run.piping("aaaaa bbb " + sign + " d", "fmt", "--width", 9)
            .out()
            .startsWith("aaaaa\nbbb "));
    String forced = Run.piping("aaaaaaaaa " + sign + " dddddddd", "fmt", "--width", 9).out();
    assertEquals(
        new Run(0, "<body><p>aaaaaaaaa " + sign + " dddddddd</p></body>\n", ""),
        Run.piping(forced));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-32LE, true",
    "windows-1252, false"
  })
  void aFileKeepsItsEncodingAndLineEnds(Charset encoding, boolean hasMark) throws IOException {
    for (String end : List.of("\n", "\r\n", "\r")) {
      String start = hasMark ? "\ufeff?" : "?";
      Files.writeString(at("a.txt"), (start + "é\nb\n\n   c\n   d").replace("\n", end), encoding);
      assertEquals(
          new Run(0, "", ""),
          Run.markup("fmt", "--encoding", hasMark ? "utf-8" : encoding, at("a.txt")));
      assertArrayEquals(
          (start + "é b\n\n   c\n   d\n").replace("\n", end).getBytes(encoding),
          Files.readAllBytes(at("a.txt")));
    }
  }

  @Test
  void checkNamesTheFirstChangeAndATidyFileIsNotTouched() throws IOException {
    write("a.markup", "a\n\nb\nc\n");
    write("notes.txt", "d\ne\n");
    Files.setLastModifiedTime(write("tidy.markup", "a\n"), FileTime.fromMillis(0));
    Run check = Run.markup("fmt", "--check", folder);
    assertEquals(List.of(1, List.of("3 needs-formatting")), List.of(check.status(), check.rows()));
    assertEquals("a\n\nb\nc\n", read("a.markup"));
    assertEquals(new Run(0, "", ""), Run.markup("fmt", folder));
    assertEquals(List.of("a\n\nb c\n", "d\ne\n"), List.of(read("a.markup"), read("notes.txt")));
    assertEquals(0, Files.getLastModifiedTime(at("tidy.markup")).toMillis());
    assertEquals(new Run(0, "", ""), Run.markup("fmt", "--check", folder));
    assertEquals(1, Run.piping("a", "fmt", "--check").status());
  }

  @ParameterizedTest
  @CsvSource({"'a\nb}', 'a b\\}\n', 0", "'a\n\\i{b', 'a \\i{b}\n', 1"})
  void aFileWithErrorsIsSkippedUnlessRecovering(String typed, String recovered, int status)
      throws IOException {
    Run run = Run.markup("fmt", write("a.txt", typed), write("b.txt", "c\nd"));
    assertEquals(List.of(1, typed, "c d\n"), List.of(run.status(), read("a.txt"), read("b.txt")));
    assertTrue(run.err().contains("use --recover"), run.err());
    assertEquals(typed, Run.piping(typed, "fmt").out());
    assertEquals(status, Run.markup("fmt", "--recover", at("a.txt")).status());
    assertEquals(recovered, read("a.txt"));
  }

  @Test
  void recoveringNeverLosesUndecodableBytes() throws IOException {
    byte[] latin = {'a', '\n', (byte) 0xE9, '\n'};
    assertEquals(1, Run.markup("fmt", "--recover", Files.write(at("a.txt"), latin)).status());
    assertArrayEquals(latin, Files.readAllBytes(at("a.txt")));
  }

  @Test
  void aFilterGetsBackEvenWhatCannotBeReadOrWritten() {
    String text = "a\nb\n\n".repeat(20_000);
    assertEquals(text, Run.piping(text, "fmt", "--max-document-size", "1K").out());
    assertEquals(text, Run.piping(text, "fmt", "--encoding", "ISO-2022-CN").out());
    assertEquals("h\0i\0\n\0", Run.piping("h\0i\0\n\0", "fmt").out());
    assertEquals("\0a\0\n", Run.piping("\0a", "fmt", "--encoding", "utf-16").out());
  }

  @Test
  void aResultThatWouldNotReadBackIsNotWritten() throws IOException {
    String typed = "  - a b c d e f";
    Run run = Run.markup("fmt", "--width", 1, "--max-block-size", 20, write("a.txt", typed));
    assertEquals(List.of(1, typed), List.of(run.status(), read("a.txt")));
    assertTrue(run.err().contains("would not read back the same"), run.err());
  }

  @Test
  void otherFormatsAndZeroWidthAreRejected() throws IOException {
    assertEquals(2, Run.markup("fmt", write("a.xml", "<a>\n</a>")).status());
    assertEquals(2, Run.markup("fmt", write("a.yaml", "a: 1\nb: 2")).status());
    assertEquals(0, Run.markup("fmt", "-f", "markup", at("a.yaml")).status());
    assertEquals(2, Run.markup("fmt", write("a.md", "a\nb")).status());
    assertEquals(2, Run.piping("a", "fmt", "--width", 0).status());
  }
}
