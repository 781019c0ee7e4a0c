package dev.markup.book;

import static dev.markup.book.BookFolder.assertShows;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.cli.Run;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypographyTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = "¦",
      quoteCharacter = '´',
      textBlock =
          """
      "a" -- b---c... isn't ¦ “a” – b—c… isn’t
      "He said 'no'," and "\\i{so}" ¦ “He said ‘no’,” and “so”
      'Tis the '90s, a 6" nail, the boys' own ¦ ’Tis the ’90s, a 6" nail, the boys’ own
      `"a"--b` \\url{https://example.org/a--b} ---- x --> y ¦ "a"--b https://example.org/a--b ---- x --> y
      \\span[lang=de]{"Er sagt 'geht's'"} "b" ¦ „Er sagt ‚geht’s‘“ “b”
      \\span[lang=ru]{"да"} \\span[lang=ja]{彼は"はい"と} ¦ «да» 彼は「はい」と
                '10 apples', rock 'n' roll in '68 ¦ ‘10 apples’, rock ’n’ roll in ’68
          "https://example.org/a--b/it's...x" or --help ¦ “https://example.org/a--b/it's...x” or --help
          中文⏎中文 a⏎中 ¦ 中文中文 a 中
      中文 中文 ¦ 中文 中文
      """)
  void edition2SetsPunctuationByLanguage(String source, String printed) throws Exception {
    assertEquals(
        printed,
        org.jsoup.Jsoup.parse(
                Run.piping(source.replace("⏎", "\n"), "--edition", "2", "-t", "html", "--fragment")
                    .out())
            .text());
  }

  @Test
  void edition1AndSmartFalseKeepWhatIsTyped() throws Exception {
    assertEquals(
        "<p>\"a\" -- b</p>\n",
        Run.piping("\"a\" -- b", "-t", "html", "--fragment", "--theme", "book").out());
    assertShows(
        new BookFolder(folder).of("smart = false", "\"a\" -- b").text("html"), "\"a\" -- b");
  }

  @Test
  void aModeLineSwitchesTheBookToEdition2() {
    assertEquals(
        "<p>“a”</p>\n",
        Run.piping("-*- edition: 2; -*-\n\n\"a\"", "-t", "html", "--fragment").out());
  }

  @ParameterizedTest
  @CsvSource({
    "de,Speicherzugriffszeit",
    "es,extraordinariamente",
    "pt,extraordinariamente",
    "ru,достопримечательность",
    "da,sundhedsmyndighederne",
    "fi,järjestelmällisyydellä",
    "pl,odpowiedzialnością",
    "sv,samhällsutvecklingen",
    "uk,відповідальністю",
    "sl,najpomembnejšega",
    "ca,extraordinàriament",
    "et,kõrgharidusasutus",
    "bg,предизвикателствата"
  })
  void aParagraphAndAPassageAreHyphenatedByTheirLanguage(String language, String word)
      throws Exception {
    String words = repeated(word);
    BookFolder book =
        new BookFolder(folder)
            .of(
                "paper = \"4x9in\"",
                "* A\n\n## p[lang=%s] %s ##.".formatted(language, words),
                "* B\n\nb \\span[lang=%s]{%s}".formatted(language, words));
    for (String chapter : book.text("pdf").split("Chapter 2", -1)) {
      assertDivided(word, chapter);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "% Patterns\n\\patterns{ a1b }",
        "a1b",
        "<!DOCTYPE a SYSTEM 'missing.dtd'><hyphenation-info><patterns>a1b</patterns></hyphenation-info>"
      })
  void theWritersPatternsHyphenateAnyLanguage(String patterns) throws Exception {
    BookFolder book =
        new BookFolder(folder)
            .with("fr.txt", patterns)
            .of(
                "language = \"fr\"\npaper = \"4x9in\"\n[hyphenation]\nfr = \"fr.txt\"",
                repeated("ba".repeat(10)));
    assertDivided("ba".repeat(10), book.text("pdf"));
    assertShows(book.with("fr.txt", "none here").run("pdf").err(), "it has no patterns");
  }

  @Test
  void emojiPrintAndCanBeCopied() throws Exception {
    assertShows(new BookFolder(folder).of("", "😀 🚀 👍🏽 🎉 ✅").text("pdf"), "😀 🚀 👍 🎉 ✔");
  }

  private static String repeated(String word) {
    return IntStream.range(0, 27)
        .mapToObj(i -> word + " " + "1".repeat(1 + i * 7 % 9))
        .collect(Collectors.joining(" "));
  }

  private static void assertDivided(String word, String text) {
    assertTrue(text.split(word, -1).length - 1 < 27, text);
    assertEquals(27, text.replaceAll("[- ]", "").split(word, -1).length - 1, text);
  }
}
