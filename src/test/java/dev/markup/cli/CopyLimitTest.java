package dev.markup.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.markup.Markup;
import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.tree.Element;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever a reference copies counts towards the size of the document. */
class CopyLimitTest extends TempFolderFixture {
  private static final String LONG_URL_USED_OFTEN =
      "[a] <https://e.org/" + "x".repeat(90_000) + ">\n\n" + "[a]\n\n".repeat(30_000);

  /** In the rows, LONG is 1,000 characters. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          markup     | html   | [a] <https://e.org/LONG>       | [a]
          markup     | pdf    | [a] <https://e.org/LONG>       | [a]
          markup     | html   | a                              | \\include{long.txt}
          structured | rtf    | \\link_def{\\link{a}\\url{https://e.org/LONG}} | b \\link{a}
          md         | xml    | [a]: https://e.org/LONG        | [a]
          md         | xml    | [a]: b "LONG"                  | ![a]
          md         | xml    | *[a]: LONG                     | a
          md         | latex  | '# a {#LONG}'                  | [b](#a)
          md         | markup | [^a]: LONG                     | b[^a]
          mess       | markup | [1] LONG                       | b[1]
          mess       | epub   | '# LONG'                       | '# '
          mess       | xml    | a                              | [ source long.txt ]
          """)
  void eachCopyCounts(String extension, String format, String definition, String use)
      throws IOException {
    String filler = "x".repeat(1_000);
    write("long.txt", filler);
    String start = definition.replace("LONG", filler) + "\n\n";
    Path few = write("few." + extension, start + (use + "\n\n").repeat(5));
    Path many = write("many." + extension, start + (use + "\n\n").repeat(50));

    assertEquals(0, convert(few, format).status());
    byte[] before = Files.readAllBytes(at("out"));
    Run refused = convert(many, format);
    assertEquals(1, refused.status());
    assertEquals(
        1,
        refused.rows().stream().filter(row -> row.matches("\\d\\d document-size-limit")).count());
    assertArrayEquals(before, Files.readAllBytes(at("out")));
  }

  @Test
  void theRefusalHasItsPlaceAndLeavesNoOutput() throws IOException {
    Path file = write("a.markup", LONG_URL_USED_OFTEN);
    Run run = Run.markup(file, "--recover", "-o", at("a.html"));
    assertEquals(1, run.status());
    assertEquals(List.of("5961 document-size-limit"), run.rows());
    assertEquals(List.of("a.markup"), files());
    assertEquals(run.rows(), Run.markup("check", file).rows());
  }

  @Test
  void theLibraryWritesNothing() throws IOException {
    Element tree = Markup.reader("markup").readString(LONG_URL_USED_OFTEN).tree();
    List<Diagnostic> found = Markup.writer("html").write(tree, write("a.html", "old"));
    assertEquals(List.of(Code.DOCUMENT_SIZE_LIMIT), found.stream().map(Diagnostic::code).toList());
    assertEquals("old", read("a.html"));
  }

  @Test
  void theCopiesOfAReaderAndOfABookAddUp() throws IOException {
    String url = "https://e.org/" + "x".repeat(1_000);
    Path first = write("a.md", "[a]: " + url + "\n\n" + "[a], ".repeat(12));
    Path second = write("b.markup", "[b] <" + url + ">\n\n" + "[b] ".repeat(12));
    assertEquals(0, convert(second, "html").status());
    assertEquals(
        List.of("3 document-size-limit"),
        Run.markup(first, second, "-t", "html", "--max-document-size", "20K").rows());
  }

  private Run convert(Path file, String format) {
    return Run.markup(file, "-t", format, "-o", at("out"), "--max-document-size", "20K");
  }
}
