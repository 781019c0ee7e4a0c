package dev.markup.book;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.options.BookOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A book's language, direction and date. */
class LanguageTest {
  private static final String HEBREW = "* פרק\n\nשלום \\code{f(x);}\n\n   code";

  private static Published in(String language, String format, String source) throws IOException {
    return Published.of(format, source, BookOptions.defaults().withMetadata("language", language));
  }

  @ParameterizedTest
  @CsvSource({"he,true", "ar-EG,true", "az-Arab,true", "ur-Latn,false", "de,false"})
  void theLanguageGivesTheDirection(String language, boolean isRightToLeft) throws IOException {
    assertEquals(
        isRightToLeft,
        in(language, "html", HEBREW).html().matches(".*<html [^>]*dir='rtl'.*<pre dir='ltr'>.*"));
    assertEquals(
        isRightToLeft,
        in(language, "epub", HEBREW)
            .html()
            .matches(".*page-progression-direction='rtl'.*<html [^>]*dir='rtl'.*"));
    assertEquals(isRightToLeft, in(language, "rtf", HEBREW).content().contains("\\rtlpar\\qr"));
  }

  @Test
  void aHebrewEpubIsValid() throws IOException {
    Judges.assertValidEpub(in("he", "epub", HEBREW).bytes());
  }

  @Test
  void aWordProcessorFindsTheLanguageAndOneNestedList(@TempDir Path folder) throws Exception {
    Files.write(
        folder.resolve("book.rtf"),
        in("de-AT", "rtf", "  # eins\n\n      # innen\n\n          - tief\n\n  # zwei").bytes());
    String document = Files.readString(Programs.convertBook(folder, "fodt"));
    assertTrue(document.contains("fo:language=\"de\" fo:country=\"AT\""));
    String lists =
        Pattern.compile("</?text:list(?=[ >])")
            .matcher(document)
            .results()
            .map(tag -> tag.group().contains("/") ? ")" : "(")
            .collect(Collectors.joining());
    assertEquals("((()))", lists);
  }

  @Test
  void twoNumberedListsInOneItemEachCountFromOne(@TempDir Path folder) throws Exception {
    String source =
        "['ol',['li',['p','a'],['ol',['li','b']],['p','c'],['ol',['li','d']]],['li',['p','e'],['ol',['li','f']]]]";
    Files.write(folder.resolve("book.rtf"), Published.of("rtf", source).bytes());
    String text = Judges.textOfPdf(Files.readAllBytes(Programs.convertBook(folder, "pdf")));
    assertTrue(text.replaceAll("\\s", "").startsWith("1.a1.bc1.d2.e1.f"), text);
  }

  @ParameterizedTest
  @CsvSource({
    "date,2023-02-31,1",
    "date,2023-13,1",
    "date,31.04.2020,1",
    "date,2024-02-29,0",
    "date,2023-24,0",
    "date,12/31/2020,0",
    "date,Spring 2020,0",
    "language,xx,1",
    "language,en-UK,1",
    "language,de-DE-DE,1",
    "language,es-419,0",
    "language,zh-Hant-TW,0",
    "language,grc,0"
  })
  void anImpossibleValueGetsAWarningAtItsPlace(String name, String value, int warnings)
      throws IOException {
    Published book =
        Published.of(
            "epub", "a\n\n## metadata\n\n  %% %s %%\n\n  %s\n\n##.".formatted(name, value));
    assertEquals(
        Collections.nCopies(warnings, "bad-value 7"),
        book.diagnostics().stream()
            .map(one -> one.code().id() + " " + one.range().line())
            .toList());
    assertTrue(book.content().contains(value));
  }
}
