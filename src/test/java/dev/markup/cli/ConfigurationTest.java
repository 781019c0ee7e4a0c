package dev.markup.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigurationTest extends TempFolderFixture {
  @Test
  void itIsFoundAboveTheFirstInputAndItsFolderIsTheRoot() throws IOException {
    write(
        "markup.toml",
        "\ufefftitle = \"T\"\r\nauthor = [\"A\", \"B\"]\r\ncss = \"s.css\"\r\n[tags.sidenote]\r\nas = \"note\"\r\n");
    write("s.css", "p { color: red } /* </style> */");
    write("part.markup", "included");
    Run run =
        Run.markup(
            "-t",
            "html",
            write("text/a.markup", "a\\sidenote{b}\n\n## include ../part.markup ##."));
    assertEquals("", run.err());
    assertTrue(
        run.out()
            .matches(
                "(?s).*content=\"B\".*<title>T<.*color: red } /\\* <\\\\/style>.*doc-noteref.*included.*"),
        run.out());
  }

  @Test
  void itsChaptersAreTheInputOfAnOutputOrACheck() throws IOException {
    Path configuration = write("markup.toml", "chapters = [\"b.markup\", \"a.markup\"]");
    write("a.markup", "* A\n\n[B]");
    write("b.markup", "* B\n\n[C]");
    assertEquals(
        List.of("3 undefined-link"),
        Run.markup("--config", configuration, "-o", at("book.html")).rows());
    assertTrue(read("book.html").matches("(?s).*>B</h1>.*>A</h1>.*"));
    assertEquals(
        List.of("3 undefined-link"), Run.markup("check", "--config", configuration).rows());
    assertEquals(new Run(0, "", ""), Run.markup("check", at("a.markup")));
    assertEquals("<body><p>c</p></body>\n", Run.piping("c", "--config", configuration).out());
  }

  @Test
  void itsSubdocumentsApplyToEveryCommandUnlessAFlagOverridesThem() throws IOException {
    write("markup.toml", "subdocs = [\"aside\"]");
    Path file = write("a.markup", "\\aside{a\n\nb}\n");
    assertEquals("<body><p><aside><p>a</p><p>b</p></aside></p></body>\n", Run.markup(file).out());
    assertEquals(new Run(0, "", ""), Run.markup("fmt", "--check", file));
    assertEquals(1, Run.markup("--subdocs", "note", file).status());
  }

  @Test
  void checkWarnsOfANearMissOfAConfiguredTag() throws IOException {
    write("markup.toml", "[tags.book]\nitalic = true");
    assertEquals(
        List.of("3 misspelt-tag"),
        Run.markup("check", write("a.markup", "\\book{a} \\ship{b}\n\n\\bok{c}")).rows());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      title = "open                 => this is not TOML
      title = “a”                   => straight quotation marks
      css = "styles\\one.css"        => write / for
      chapters = ["*.markup"]       => patterns are not expanded
      chapters = ["a.markup", "a.markup"] => no duplicates
      tags.a.toc = true             => move it above the first
      titel = "a"                   => did you mean title?
      title = 3                     => title must be text
      language = "English, please"  => language must be a language tag
      paper = "a9"                  => there is no paper 'a9'
      chapters = ["none.markup"]    => cannot use "none.markup": no such file
      css = "../a.css"              => it is outside the root
      tags.a.itallic = true         => there is no key "itallic"
      tags.a.bold = "yes"           => bold must be true or false
      tags.a.color = "reed"         => color must be a colour
      tags.a.size = "big"           => size must be a size
      tags.a.as = "nose"            => as must be a standard tag
      tags.tr.bold = true           => tr has no text of its own
      tags = 1                      => tags must be a table
      """)
  void anInvalidEntryIsAnErrorWithItsLine(String entry, String message) throws IOException {
    write("markup.toml", "# A book\n" + entry);
    Run run = Run.markup(write("a.markup", "a"), "-o", at("a.html"));
    assertEquals(List.of("2 bad-config"), run.rows());
    assertTrue(run.err().contains(message), run.err());
    assertEquals(1, run.status());
    assertFalse(Files.exists(at("a.html")));
  }

  @Test
  void aFontCanBeAddedButACollectionIsRefusedByName() throws IOException {
    write("markup.toml", "fonts = [\"f.ttf\"]");
    try (InputStream font =
        getClass()
            .getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/DejaVuSansCondensed.ttf")) {
      Files.copy(font, at("f.ttf"));
    }
    Path file = write("a.markup", "☃");
    assertEquals(new Run(0, "", ""), Run.markup(file, "-o", at("a.pdf")));
    assertTrue(
        Files.readString(at("a.pdf"), StandardCharsets.ISO_8859_1).contains("DejaVuSansCondensed"));
    write("f.ttf", "ttcf....");
    Run run = Run.markup(file, "-o", at("a.pdf"));
    assertTrue(
        run.err().matches("(?s)\\S*f.ttf: error: .*collection.*\\[bad-font].*")
            && run.status() == 1,
        run.err());
  }

  @Test
  void aMissingConfigurationCannotBeReadAndOneInUseCannotBeWritten() throws IOException {
    assertEquals(2, Run.piping("a", "--config", at("none.toml")).status());
    assertEquals(
        2, Run.markup(write("a.markup", "a"), "-o", write("markup.toml", "toc = true")).status());
    assertEquals("toc = true", read("markup.toml"));
  }

  @Test
  void anotherEncodingIsRejectedWithAFixThatWorks() throws IOException {
    Files.writeString(at("markup.toml"), "title = \"Café\"", StandardCharsets.ISO_8859_1);
    Run run = Run.markup("check", write("a.markup", "a"));
    assertEquals(List.of("1 bad-encoding"), run.rows());
    assertTrue(run.err().endsWith("= save the file as UTF-8\n"), run.err());
  }

  @Test
  void checkOpensTheCover() throws IOException {
    write("markup.toml", "cover = \"a.markup\"");
    assertTrue(Run.markup("check", write("a.markup", "a")).err().contains("[bad-image]"));
  }

  @Test
  void flagsOverrideIt() throws IOException {
    write("markup.toml", "paper = \"a5\"\ncss = \"one.css\"");
    write("one.css", "p { top: 1px }");
    Path text = write("a.markup", "a");
    assertTrue(Run.markup("-t", "rtf", text).out().contains("\\paperw8391"));
    assertTrue(Run.markup("-t", "rtf", "--paper", "6x9in", text).out().contains("\\paperw8640"));
    String page = Run.markup("-t", "html", "--css", write("two.css", "p { top: 2px }"), text).out();
    assertTrue(page.contains("p { top: 1px }\np { top: 2px }"), page);
  }
}
