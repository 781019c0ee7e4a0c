package dev.markup.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.markup.Markup;
import dev.markup.data.Items;
import java.io.IOException;
import java.text.Normalizer;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A name is the same whether its accents are composed or decomposed. */
class ComposedNamesTest extends TempFolderFixture {
  private static final String SVG = "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 9 9'/>";

  /** In a template, DEF stands for the name as it is defined, and USE for the other form. */
  record Name(String defined, String used) {
    String in(String template) {
      return template.replace("DEF", defined).replace("USE", used);
    }
  }

  static Stream<Name> names() {
    return Stream.of("été", "Việt", "한글", "がく")
        .flatMap(
            composed -> {
              String decomposed = Normalizer.normalize(composed, Normalizer.Form.NFD);
              return Stream.of(new Name(composed, decomposed), new Name(decomposed, composed));
            });
  }

  @ParameterizedTest
  @MethodSource("names")
  void inADocument(Name name) {
    String[][] cases = {
      {"markdown-extra", "[USE]\n\n[DEF]: https://e.org/", "<a href=\"https://e.org/\">USE</a>"},
      {"markdown-extra", "a[^USE]\n\n[^DEF]: note", "<li id=\"note-1\""},
      {"markdown-extra", "a USE.\n\n*[DEF]: t", "<abbr title=\"t\">USE</abbr>."},
      {"markdown-extra", "# a {#DEF}\n\n[b](#USE)", "<a href=\"#"},
      {"markdown-extra", "# DEF\n\n[b](#USE)", "<a href=\"#"},
      {"markup", "[USE]\n\n[DEF] <https://e.org/>", "<a href=\"https://e.org/\">USE</a>"},
      {"markup", "a\\label{DEF}\n\n[USE]", "\">USE</a>"},
      {"markup", "-*- subdocs: DEF -*-\n\na\\USE{b\n\nc}", "<p>c</p>"},
      {"markless", "a\n! label DEF\n\n''b''(#USE)", "<a href=\"#"},
      {"structured", "\\h1: DEF\n\na \\link{USE}", "\">USE</a>"},
      {"xml", "<body><p id='DEF'>a</p><p><link href='#USE'>b</link></p></body>", "<a href=\"#"}
    };
    for (String[] one : cases) {
      assertHas(name.in(one[2]), Run.piping(name.in(one[1]), "-f", one[0], "-t", "html"));
    }
    assertHas(
        "a\\note{b}",
        Run.piping(name.in("a[^USE]\n\n[^DEF]: b"), "-f", "markdown-extra", "-t", "markup"));
  }

  @ParameterizedTest
  @MethodSource("names")
  void inABooksFilesAndConfiguration(Name name) throws IOException {
    assumeUnicodeFileNames();
    write(name.in("DEF/DEF.svg"), SVG);
    write(name.in("DEF/DEF.txt"), "included");
    write(name.in("DEF/DEF.mess"), "embedded");
    write(name.in("DEF.md"), "# Second");
    write("a.markup", name.in("\\img{USE/USE.svg} [USE.md] \\USE{x}\n\n\\include{USE/USE.txt}"));
    write("b.mess", name.in("! include USE/USE.mess\n[ source USE/USE.txt ]"));
    write(
        "markup.toml",
        name.in("chapters = ['a.markup', 'b.mess', 'USE.md']\n[tags.'DEF']\nas = 'strong'"));
    assertEquals(new Run(0, "", ""), Run.markup("--config", at("markup.toml"), "-o", at("a.html")));
    for (String part :
        List.of("<img", "href=\"#second\"", "x</strong>", "<p>included", "embedded", "<pre")) {
      assertTrue(read("a.html").contains(part), part);
    }
  }

  @Test
  void anExactFileNameComesFirst() throws IOException {
    assumeUnicodeFileNames();
    write("\u00e9.txt", "composed");
    write("e\u0301.txt", "in parts");
    assumeTrue(files().size() == 2, "this file system takes them for one name");
    assertHas("in parts", Run.markup(write("a.txt", "\\include{e\u0301.txt}"), "-t", "html"));
  }

  @Test
  void anEquivalentNameCannotLeaveTheRoot() throws IOException {
    assumeUnicodeFileNames();
    write("\u00e9.txt", "hidden");
    Run run = Run.markup(write("book/a.txt", "\\include{../e\u0301.txt}"), "-t", "html");
    assertEquals(List.of("1 outside-root"), run.rows());
  }

  @Test
  void anAbbreviationIsNotFoundInsideADecomposedWord() {
    String text = "E\u0301 e\u0301E E\n\n*[E]: east";
    assertHas("<p>E\u0301 e\u0301E <abbr", Run.piping(text, "-f", "markdown-extra"));
  }

  @ParameterizedTest
  @MethodSource("names")
  void inTheKeysOfACollection(Name name) {
    var tree = Markup.reader("structured").readString(name.in("\\a[\"DEF\": 1]")).tree();
    assertTrue(Items.ofCommand(tree.findAll("a").get(0)).find(name.used).isPresent());
  }

  private static void assumeUnicodeFileNames() {
    assumeTrue("UTF-8".equals(System.getProperty("sun.jnu.encoding")));
  }

  private static void assertHas(String part, Run run) {
    assertEquals("", run.err());
    assertTrue(run.out().contains(part), () -> part + " is not in " + run.out());
  }
}
