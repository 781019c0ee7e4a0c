package dev.markup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.options.Limits;
import dev.markup.tree.Element;
import dev.markup.tree.Text;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The same hard inputs for every reader, and on through the writers. */
class PathologicalInputTest {
  private static final int MANY = 100_000;
  private static final int OPENERS = 20_000;
  private static final String LANGUAGES = "dev.markup.Delimiters#ALL";

  /** What to look for in the formats whose text is compressed. */
  private static final Map<String, String> PACKED = Map.of("pdf", "%%EOF", "epub", ".xhtml");

  static Stream<Arguments> pairs() {
    return Delimiters.ALL.stream()
        .flatMap(language -> language.pairs().stream().map(pair -> Arguments.of(language, pair)));
  }

  static Stream<Arguments> nestings() {
    return Delimiters.ALL.stream()
        .flatMap(
            language -> language.nestings().stream().map(pair -> Arguments.of(language, pair)));
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void anOpenerCanBeRepeatedNestedAndLeftUnclosed(Delimiters language, Delimiters.Pair pair) {
    for (String text :
        List.of(
            (pair.around("a", 1) + " ").repeat(OPENERS),
            pair.around("a", OPENERS),
            pair.opener().repeat(OPENERS))) {
      Document document = language.read(text + "\n\nend");
      TreeChecks.assertNoInternalError(document);
      assertTrue(document.isComplete());
      assertTrue(write("xml", document).contains("end"));
      assertTrue(write("html", document).endsWith("</html>\n"));
    }
  }

  @ParameterizedTest
  @FieldSource(LANGUAGES)
  void oneHugeLineIsOneParagraph(Delimiters language) {
    String line = "wörd 🦉 ".repeat(1_000_000) + "end";
    Document document = language.read(line);
    assertEquals(Element.of("body", Element.of("p", Text.of(line))), document.tree());
    assertTrue(write("html", document).contains("<p>" + line + "</p>"));
  }

  @ParameterizedTest
  @FieldSource(LANGUAGES)
  void aMillionBlankLinesPartTwoParagraphs(Delimiters language) {
    Document document = language.read("a\n" + "\n \n".repeat(500_000) + "b");
    assertEquals("<body><p>a</p><p>b</p></body>\n", write("xml", document));
    assertEquals(1_000_002, document.tree().children().get(1).range().line());
  }

  @ParameterizedTest
  @FieldSource(LANGUAGES)
  void manyLinksAndNotesAreAllResolved(Delimiters language) {
    Document document =
        language.read(
            IntStream.rangeClosed(1, MANY)
                .mapToObj(language.linkAndNote()::formatted)
                .collect(Collectors.joining()));
    List<Diagnostic> faults = new ArrayList<>(document.diagnostics());
    String page = Markup.writer("html").writeString(document.tree(), faults::add);
    assertEquals(List.of(), faults);
    for (String sign : List.of("<a href=\"https://example.org/", "<li id=\"note-")) {
      assertEquals(MANY, Pattern.compile(sign, Pattern.LITERAL).matcher(page).results().count());
    }
  }

  @ParameterizedTest
  @MethodSource("nestings")
  void theDeepestDocumentGoesThroughEveryWriterOnASmallStack(
      Delimiters language, Delimiters.Pair pair) throws Exception {
    int times = 1;
    while (!TreeChecks.codes(language.read(pair.around("core", times + 1)))
        .contains(Code.NESTING_LIMIT)) {
      assertTrue(++times <= Limits.defaults().maxDepth() + 1, "it does not nest");
    }
    String deepest = pair.around("core", times);
    TreeChecks.onASmallStack(
        () -> {
          Element tree = language.read(deepest).tree();
          for (String format : Markup.outputFormats()) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            Markup.writer(format).write(tree, out);
            assertTrue(out.toString(UTF_8).contains(PACKED.getOrDefault(format, "core")), format);
          }
          return tree;
        });
  }

  private static String write(String format, Document document) {
    return Markup.writer(format).writeString(document.tree(), warning -> {});
  }
}
