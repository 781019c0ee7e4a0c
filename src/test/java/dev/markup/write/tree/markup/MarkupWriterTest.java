package dev.markup.write.tree.markup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.markup.Document;
import dev.markup.Markup;
import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.tree.Element;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class MarkupWriterTest {
  static Stream<Arguments> expressible() {
    return Stream.of(
        arguments("", ""),
        arguments("<p>a]|* - b > `c` 50% \\{[</p>", "a]|* - b > `c` 50% \\\\\\{\\[\n"),
        arguments("<p>% of</p><p>% a %</p><p>*a*</p><p>§</p>", "% of\n\n\\% a %\n\n\\*a*\n\n\\§\n"),
        arguments("<p><link>a[]|<key>|</key></link></p>", "[a[\\]\\|||]\n"),
        arguments("<p><link>a</link> &lt;b></p>", "[a] \\<b>\n"),
        arguments("<p> a\n- b</p>", "\\ a\\\n\\- b\n"),
        arguments("<ul><li><p>a</p></li><li><p>b</p></li></ul>", "  - a\n  - b\n"),
        arguments("<ol><li><pre>a</pre></li><li/></ol>", "  #\n       a\n\n  #\n"),
        arguments("<dl><dt>a</dt><dt>b</dt><dd><p>c</p></dd></dl>", "  % a %\n  % b %\n  c\n"),
        arguments("<p>a<note><pre>b</pre></note>c</p>", "a\\note{\n\n   b\n}c\n"),
        arguments("<p/><hr/><tr><td>a</td></tr>", "## p ##.\n\n## hr ##.\n\n## tr \\td{a} ##.\n"),
        arguments("<pre>a</pre><pre>b</pre>", "   a\n\n-*- mode: markup -*-\n\n   b\n"),
        arguments("<p><x><p>a</p></x></p>", "-*- mode: markup; subdocs: x; -*-\n\n\\x{a}\n"),
        arguments("<p><x><p>a</p></x><x>b</x></p>", "\\x{\\p{a}}\\x{b}\n"));
  }

  @ParameterizedTest
  @MethodSource("expressible")
  void writesTheSimplestSyntax(String blocks, String markup) {
    assertEquals(markup, write("<body>" + blocks + "</body>", List.of()));
  }

  static Stream<Arguments> inexpressible() {
    return Stream.of(
        arguments("<p id='x'>a</p>", "a\n", Code.UNWRITABLE_ATTRIBUTE),
        arguments("<p><a:b/></p>", "\\a_b{}\n", Code.UNWRITABLE_ELEMENT),
        arguments("<ul><li>a</li><li>b</li></ul>", "  - a\n  - b\n", Code.UNWRITABLE_ELEMENT),
        arguments("<p><note>a</note></p>", "\\note{a}\n", Code.UNWRITABLE_ELEMENT),
        arguments("<pre><code>a\nb</code></pre>", "   a\n   b\n", Code.UNWRITABLE_ELEMENT),
        arguments(
            "<x><pre>a\nb</pre><pre>c\nd</pre></x>",
            "## x\n\n   a\n   b\n\n## comment ##.\n\n   c\n   d\n\n##.\n",
            Code.UNWRITABLE_ELEMENT),
        arguments("<p>a\tb</p>", "a        b\n", Code.UNWRITABLE_SPACE),
        arguments("<h1>a </h1>", "* a\n", Code.UNWRITABLE_SPACE),
        arguments("<pre>\na \n\n§\n\nb\n</pre>", "   a\n\n   §\n   b\n", Code.UNWRITABLE_SPACE));
  }

  @ParameterizedTest
  @MethodSource("inexpressible")
  void whatMarkupCannotExpressGetsOneWarning(String blocks, String markup, Code code) {
    assertEquals(markup, write("<body>" + blocks + "</body>", List.of(code)));
  }

  @Test
  void aCharacterThatNoTextFileHoldsIsReplaced() {
    List<Diagnostic> warnings = new ArrayList<>();
    Element tree = Element.of("body", Element.of("p", Text.of("\0\ud800")));
    assertEquals("\ufffd\ufffd\n", Markup.writer("markup").writeString(tree, warnings::add));
    assertEquals(
        List.of(Code.UNWRITABLE_CHARACTER), warnings.stream().map(Diagnostic::code).toList());
  }

  @Test
  void anotherRootIsKeptAsABlock() {
    assertEquals("a\n", write("<p>a</p>", List.of(Code.UNWRITABLE_ELEMENT)));
  }

  private static String write(String xml, List<Code> expected) {
    List<Code> warnings = new ArrayList<>();
    Document document = Markup.reader("xml").readString(xml);
    assertEquals(List.of(), document.diagnostics());
    String written =
        Markup.writer("markup")
            .writeString(document.tree(), warning -> warnings.add(warning.code()));
    assertEquals(expected, warnings);
    return written;
  }
}
