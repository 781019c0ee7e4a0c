package dev.markup.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ServeBrowserTest extends BrowserFixture {
  private static String paragraphs(String word, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> word + " " + i + "\n\n")
        .collect(Collectors.joining());
  }

  @Test
  void aSaveUpdatesThePageAndKeepsTheReadersPlace() throws Exception {
    String top =
        "Math.round([...document.querySelectorAll('p')].find(p => p.textContent === 'Old 50').getBoundingClientRect().top)";
    try (RunningCommand server =
        new RunningCommand(
            "serve", "--port", 0, write("a.markup", paragraphs("Old", 100) + "* End"))) {
      browser.get(server.url() + "#end");
      evaluate("scrollBy(0, " + top + " - 200)");
      Object before = evaluate(top);
      write("a.markup", paragraphs("New", 30) + paragraphs("Old", 100) + "* End");
      awaitText("main", "New 29");
      Eventually.is("auto", () -> evaluate("history.scrollRestoration"));
      assertEquals(before, evaluate(top));
    }
  }

  @Test
  void errorsAreTextOverTheLastGoodPageAndGoWhenFixed() throws Exception {
    try (RunningCommand server =
        new RunningCommand("serve", "--port", 0, write("a.markup", "\\i{"))) {
      browser.get(server.url());
      awaitText(".markup-overlay", "unclosed-tag");
      write("a.markup", "Good");
      awaitText("main", "Good");
      write("a.markup", "Bad\n\n<img src=x> \\i{");
      assertTrue(awaitText(".markup-overlay", "a.markup:3:13").contains("<img src=x>"));
      assertTrue(find(".markup-overlay samp").isDisplayed());
      assertEquals(List.of(List.of("Good"), List.of()), List.of(texts("main p"), texts("img")));
      write("a.markup", "Fixed");
      awaitText("main", "Fixed");
      assertEquals(List.of(), texts(".markup-overlay"));
    }
    awaitText(".markup-overlay", "has stopped");
  }

  @Test
  void theReaderFollowsAPageThatIsRenamed() throws Exception {
    write("markup.toml", "chapters = ['a.markup']");
    write("a.markup", "* One\n\n* Two\n\n* Three");
    try (RunningCommand server = new RunningCommand("serve", "--port", 0, folder)) {
      browser.get(server.url() + "two.html");
      write("a.markup", "* One\n\n* Second\n\n* Three");
      Eventually.is(server.url() + "second.html", browser::getCurrentUrl);
    }
  }
}
