package dev.markup.read.markdown;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.markup.Document;
import dev.markup.Markup;
import dev.markup.tree.Element;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each line of fenced code keeps its indentation relative to the fence, in any container. */
class FenceIndentationTest {
  private static final String CODE = "a:\n b\n  c\n\n   - d\n    > e\n        ```\nf";

  /** In the text before the fence, / ends a line. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          '- a// '                        | ' '
          '- a//  '                       | '  '
          '- a/  '                        | '  '
          '1. a//   '                     | '   '
          '10. a//    '                   | '    '
          '100. a//     '                 | '     '
          '-\ta//\t'                      | '\t'
          '- a//  \t'                     | '\t'
          '- '                            | '  '
          '- '                            | '    '
          '-\t'                           | '\t'
          '1. '                           | '   '
          '100. '                         | '     '
          '123456789. '                   | '           '
          '- - '                          | '    '
          '100. 1. - '                    | '          '
          '- a/ - '                       | '   '
          '- a/  - '                      | '    '
          '- a/  - b/    '                | '    '
          '- a//    - b//      '          | '      '
          '1. a/   1. b//      '          | '      '
          '- a/    - b/        - c/          ' | '          '
          '> - a/>/>   '                  | '>   '
          '> 1. '                         | '>    '
          '- a//  > '                     | '  > '
          '- a//  > - b/  >/  >   '       | '  >   '
          't/: a//  '                     | '  '
          't/: '                          | '  '
          't/:   - a//      '             | '      '
          'x[^n]//[^n]: a/  '             | '  '
          'x[^n]//[^n]: a//    '          | '    '
          'x[^n]//[^n]: '                 | '    '
          'x[^n]//[^n]: '                 | '  '
          'x[^long]//[^long]: '           | '         '
          'x[^long]//[^long]: - '         | '           '
          'x[^n]//[^n]: a//    - b//      ' | '      '
          """)
  void inAContainer(String before, String prefix) {
    String lines =
        (CODE + "\n```").lines().map(line -> prefix + line + "\n").collect(Collectors.joining());
    assertCode(before.replace('/', '\n') + "```yaml\n" + lines);
  }

  @ParameterizedTest
  @CsvSource({"'- a\n', '  ', 2", "'', '   ', 1"})
  void inHtml(String before, String tagIndent, int codeIndent) {
    assertCode(
        before
            + tagIndent
            + "<div markdown=\"1\">\n"
            + ("```\n" + CODE + "\n```").indent(codeIndent)
            + tagIndent
            + "</div>");
  }

  @Test
  void withAClosingFenceThatIsOutOfLine() {
    assertCode("- a\n```\nb\n  c\n  ```", "b\n  c");
  }

  private static void assertCode(String text) {
    assertCode(text, CODE);
  }

  private static void assertCode(String text, String code) {
    Document document = Markup.reader("markdown-extra").readString(text);
    assertEquals(List.of(), document.diagnostics(), text);
    assertEquals(
        List.of(code), document.tree().findAll("pre").stream().map(Element::text).toList(), text);
  }
}
