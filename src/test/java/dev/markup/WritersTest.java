package dev.markup;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.fail;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.options.WriteOptions;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class WritersTest {
  private static final WriteOptions EXACT = WriteOptions.defaults();
  private static final WriteOptions PRETTY = EXACT.withPretty(true);
  private static final String FORMATS = "dev.markup.Markup#outputFormats";

  @Test
  void exactForms() {
    Element tree = read("a \\i{b}\\br{}");
    assertEquals("<body><p>a <i>b</i><br/></p></body>\n", write("xml", EXACT, tree));
    assertEquals("[\"body\",[\"p\",\"a \",[\"i\",\"b\"],[\"br\"]]]\n", write("json", EXACT, tree));
    assertEquals("(:body (:p \"a \" (:i \"b\") (:br)))\n", write("sexp", EXACT, tree));
  }

  @Test
  void attributesStayText() {
    Element tree = Element.of("a").withAttribute("t", "\"<\\\n").withAttribute("xmlns", "u");
    assertEquals("<a t=\"&quot;&lt;\\&#10;\" xmlns=\"u\"/>\n", write("xml", EXACT, tree));
    assertEquals("[\"a\",{\"t\":\"\\\"<\\\\\\n\",\"xmlns\":\"u\"}]\n", write("json", EXACT, tree));
    assertEquals("(:a :t \"\\\"<\\\\\n\" :xmlns \"u\")\n", write("sexp", EXACT, tree));
  }

  @Test
  void xmlKeepsTheStandardLanguageAttribute() {
    Element tree = Element.of("a:b").withAttribute("xml:lang", "en");
    assertEquals("<a_x003A_b xml:lang=\"en\"/>\n", write("xml", EXACT, tree));
  }

  @Test
  void lispNamesThatWouldBeMisreadGetBars() {
    Node[] children =
        List.of("c++", "Note", "1.5", "é", "a|b) #.").stream()
            .map(Element::of)
            .toArray(Node[]::new);
    assertEquals(
        "(:p (:c++) (:|Note|) (:|1.5|) (:|é|) (:|a\\|b) #.|))\n",
        write("sexp", EXACT, Element.of("p", children)));
  }

  @Test
  void prettyOutputIndentsBetweenBlocksOnly() {
    Element tree = read("## box\n\n  - \\i{a}\\note{b}\n\n##.\n\n   c\n   d\n\n[e] <f>");
    assertEquals(
        """
        <body>
          <box>
            <ul>
              <li>
                <p><i>a</i><note><p>b</p></note></p>
              </li>
            </ul>
          </box>
          <pre>c
        d</pre>
          <link_def><link>e</link><url>f</url></link_def>
        </body>
        """,
        write("xml", PRETTY, tree));
    assertEquals(
        """
        ["body",
          ["blockquote",
            ["p",["i","a"]]
          ]
        ]
        """,
        write("json", PRETTY, read("  \\i{a}")));
  }

  @Test
  void positionsCountCharactersAsTyped() {
    assertEquals(
        "<body><p sourcepos=\"2:1-3:3\">🦉        <i sourcepos=\"2:3-3:3\">a b</i></p></body>\n",
        write("xml", EXACT.withPositions(true), read("\n🦉\t\\i{a\nb}  \n")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"xml", "json", "sexp"})
  void halfASurrogatePairIsReplacedWithAWarning(String format) {
    List<Diagnostic> warnings = new ArrayList<>();
    Element broken =
        Element.of("p", Text.of("a\ud800b\udc00"))
            .withAttribute("t", "\ud800")
            .withAttribute("u", "\udc00");
    Element mended =
        Element.of("p", Text.of("a\ufffdb\ufffd"))
            .withAttribute("t", "\ufffd")
            .withAttribute("u", "\ufffd");
    assertEquals(
        write(format, EXACT, mended), Markup.writer(format).writeString(broken, warnings::add));
    assertEquals(
        List.of(Code.UNWRITABLE_CHARACTER, Code.UNWRITABLE_CHARACTER),
        warnings.stream().map(Diagnostic::code).toList());
  }

  @ParameterizedTest
  @MethodSource(FORMATS)
  void blockByBlockGivesTheSameBytesAsWhole(String format) throws IOException {
    for (Element tree : List.of(read(""), read("* a\n\n  - b\n\nc"))) {
      var out = new ByteArrayOutputStream();
      BlockWriter writer = Markup.writer(format, PRETTY).open(out, warning -> fail());
      for (Node block : tree.children()) {
        writer.block(block);
      }
      writer.finish();
      var whole = new ByteArrayOutputStream();
      Markup.writer(format, PRETTY).write(tree, whole);
      assertArrayEquals(whole.toByteArray(), out.toByteArray());
      assertThrows(IllegalStateException.class, writer::finish);
    }
  }

  private static Element read(String markup) {
    return Markup.reader().readString(markup).tree();
  }

  private static String write(String format, WriteOptions options, Element tree) {
    return Markup.writer(format, options).writeString(tree, warning -> fail(warning.toString()));
  }
}
