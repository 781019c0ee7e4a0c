package dev.markup.book;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.markup.Markup;
import dev.markup.project.Publication;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Past 50,000 blocks, a book is held with less detail. */
class VeryLongBookTest {
  private static final String START = "a\n\n".repeat(50_000);
  private static final String END =
      "One \\i{two \\b{“three”}} \\code{x}\n[four] \\i{f\u0001ve}\n\n  - six\n\n   7 < 8\n";

  @Test
  void itsEndIsWrittenAsInAShortBook() {
    assertEquals("<p>a</p>\n".repeat(50_000) + publish(END).text(), publish(START + END).text());
  }

  @Test
  void aDiagnosticAboutItsEndStillHasItsLine() {
    List<String> expected = placesIn(publish(END), 0);
    assertEquals(2, expected.size(), expected.toString());
    assertEquals(expected, placesIn(publish(START + END), 100_000));
  }

  private static Publication publish(String text) {
    return Markup.project()
        .withBook(book -> book.withFragment(true))
        .withRecovery(true)
        .withText("markup", text)
        .publish("html");
  }

  private static List<String> placesIn(Publication page, int linesBefore) {
    return page.diagnostics().stream()
        .map(found -> found.code().id() + " " + (found.range().line() - linesBefore))
        .toList();
  }
}
