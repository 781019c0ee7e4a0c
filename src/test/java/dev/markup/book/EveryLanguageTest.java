package dev.markup.book;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.Document;
import dev.markup.Markup;
import dev.markup.cli.Run;
import dev.markup.formats.Formats;
import dev.markup.html.Entities;
import dev.markup.options.BookOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One document in the four languages goes to each output, and a judge of that reads it back. */
class EveryLanguageTest {
  private static final Path EXAMPLES = Path.of("docs/examples");
  private static final List<String> EXTENSIONS = List.of("markup", "mess", "md", "structured");
  private static final Pattern LISP_TOKEN =
      Pattern.compile("[()]|:[^\\s()]+|\"(?:[^\"\\\\]|\\\\.)*+\"");

  /** Where a note or a number stands differs by format, so each is a piece of its own. */
  private static final List<String> PIECES =
      List.of(
          "The Crossing",
          "We sailed at dawn, with an old chart.",
          "It cost £2 & was 50% wrong.",
          "The harbour rules hung by the stove, and the cook had read Landfall already.",
          "Rope, tarred",
          "Crème brûlée for the mate",
          "Reef when you “first” think of it.",
          "Coming in",
          "Sound with depth<5.",
          "Let go the anchor.",
          "Tie it on first.",
          "The log ends so: if (fog) { ring(\"bell\"); }");

  /** Markup has no item or note without a paragraph, and says so, with an excerpt. */
  private static final String EXPECTED = ".*in Markup \\w+ holds only blocks.*| .*";

  @TempDir Path folder;

  static List<String> formats() {
    return Markup.outputFormats();
  }

  @Test
  void everyLanguageHasTheDocument() {
    assertEquals(
        Formats.languages().stream().sorted().toList(),
        EXTENSIONS.stream()
            .map(extension -> Formats.INPUT.withExtension(extension).orElseThrow().name())
            .sorted()
            .toList());
  }

  @ParameterizedTest
  @MethodSource("formats")
  void eachLanguageGivesTheSameText(String format) throws Exception {
    Path output = folder.resolve("book." + Formats.OUTPUT.named(format).extensions().get(0));
    List<String> texts = new ArrayList<>();
    for (String extension : EXTENSIONS) {
      Run run = Run.markup(EXAMPLES.resolve("voyage." + extension), "-t", format, "-o", output);
      assertEquals(0, run.status(), run.err());
      assertEquals(
          List.of(),
          run.err()
              .lines()
              .filter(line -> !format.equals("markup") || !line.matches(EXPECTED))
              .toList());
      texts.add(singleSpaced(judgedText(format, output)));
      assertEquals(texts.get(0), texts.get(texts.size() - 1), extension);
    }
    for (String piece : PIECES) {
      assertTrue(texts.get(0).contains(piece), piece + " in " + texts.get(0));
    }
  }

  private String judgedText(String format, Path output) throws Exception {
    byte[] bytes = Files.readAllBytes(output);
    return switch (format) {
      case "html" -> textOfPage(bytes);
      case "epub" -> textOfEpub(bytes);
      case "pdf" -> Judges.textOfPdf(bytes);
      case "latex" -> Programs.compileBook(folder, "lualatex");
      case "rtf" -> Judges.textOfPdf(Files.readAllBytes(Programs.convertBook(folder, "pdf")));
      case "sexp" -> textOfTree("json", asJson(new String(bytes, UTF_8)));
      default -> textOfTree(format, new String(bytes, UTF_8));
    };
  }

  /** A tree has each language's own way to say a note or a link, so it counts as it publishes. */
  private static String textOfTree(String format, String source) throws Exception {
    Document document = Markup.reader(format).readString(source);
    Published page =
        Published.of("html", document.tree(), BookOptions.defaults().withRoot(EXAMPLES));
    assertEquals(
        List.of(List.of(), List.of()), List.of(document.diagnostics(), page.diagnostics()));
    return textOfPage(page.bytes());
  }

  private static String textOfPage(byte[] page) throws Exception {
    Judges.assertValidHtml(page);
    return textOfBody(new String(page, UTF_8));
  }

  private static String textOfEpub(byte[] book) throws IOException {
    Judges.assertValidEpub(book);
    return Judges.filesOfEpub(book).values().stream()
        .filter(file -> file.contains("<body>"))
        .map(EveryLanguageTest::textOfBody)
        .collect(Collectors.joining());
  }

  private static String textOfBody(String html) {
    return Entities.decoded(
        html.substring(html.indexOf("<body>"))
            .replaceAll("</?(p|li|figure)>", " ")
            .replaceAll("<[^>]*>", ""));
  }

  /** Respells S-expressions as JSON, whose reader then checks their nesting and their strings. */
  private static String asJson(String lisp) {
    assertEquals("", LISP_TOKEN.matcher(lisp).replaceAll("").strip());
    String json =
        LISP_TOKEN
            .matcher(lisp)
            .results()
            .map(token -> token.group().replace("\n", "\\n"))
            .map(token -> token.equals("(") ? "[" : token.equals(")") ? "]" : token)
            .collect(Collectors.joining(","));
    return json.replace("[,", "[")
        .replace(",]", "]")
        .replaceAll("\\[:\\|?([\\w-]+)\\|?", "[\"$1\"")
        .replaceAll(",:([\\w-]+),(\"[^\"]*\")", ",{\"$1\":$2}")
        .replace("\"},{\"", "\",\"");
  }

  /** On a page, lines break and words are hyphenated wherever there is room. */
  private static String singleSpaced(String text) {
    return text.replaceAll("-\\R", "").replaceAll("[\\s\\h]+", " ");
  }
}
