package dev.markup.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

class PlaygroundTest extends BrowserFixture {
  private static final String PARSER = "house/MarkupParser.g4";
  private static final String TOKENS = "house/MarkupTokens.g4";

  private RunningCommand server;

  @BeforeEach
  void start() throws IOException {
    Run.markup("grammar", "export", "-f", "markup", at("house"));
    write(PARSER, read(PARSER).replace("\n", "\r\n"));
    write("cases/quote.markup", "  Quoted\n");
    write("cases/plain.markup", "Plain\n");
    server =
        new RunningCommand(
            "grammar",
            "serve",
            "--port",
            0,
            "--grammar",
            at(PARSER),
            at("cases"),
            write("s.markup", "😀 \\i{b}\n\n  c\n"));
    browser.get(server.url());
    awaitText("#cases h2", "2 unchanged");
  }

  @AfterEach
  void stop() throws InterruptedException {
    if (server != null) {
      server.close();
    }
  }

  /** Selects some text in an editor, and types over it. */
  private static void edit(String editor, String old, String now) {
    browser.executeScript(
        "const [area, old] = arguments; const at = area.value.indexOf(old); area.focus(); area.setSelectionRange(at, at + old.length)",
        find(editor + " textarea"),
        old);
    press(now);
  }

  private static String pointed(String editor) {
    return texts(editor + " .pointed").stream().map(String::valueOf).collect(Collectors.joining());
  }

  @Test
  void theViewsFollowTheSampleWhichStaysText() {
    edit("#sample", "c", "<img src=x>");
    awaitText("#token-list", "<img src=x>");
    awaitText("#tree", "<img src=x>");
    awaitText("#xml", "&lt;img src=x&gt;");
    assertEquals(List.of(), texts("img"));
    Eventually.is(
        "<img src=x>",
        () ->
            browser
                .switchTo()
                .defaultContent()
                .switchTo()
                .frame(0)
                .findElement(By.tagName("blockquote"))
                .getText());
    browser.switchTo().defaultContent();
  }

  @Test
  void pointingAtANodeMarksItsTextAndItsRule() {
    new Actions(browser)
        .moveToElement(
            browser.findElement(By.xpath("//*[@id='tree']/div[contains(., '# name')]/span")))
        .perform();
    assertEquals("\\i{b}", pointed("#sample"));
    assertTrue(pointed("#parser").matches("inline .*SPAN_OPEN.*;"), pointed("#parser"));
    find("#tree").sendKeys(Keys.ARROW_DOWN);
    assertEquals("\\i{", pointed("#sample"));
    assertTrue(pointed("#tokens").startsWith("SPAN_OPEN"), pointed("#tokens"));
  }

  @Test
  void anEditListsTheCasesThatItChangesAndIsWrittenOnlyWhenSaved() throws IOException {
    String before = read(PARSER);
    edit("#parser", "blockquote>", "aside>");
    awaitText("#xml", "<aside>");
    awaitText("#cases", "1 unchanged, 1 parsed differently");
    assertEquals(before, read(PARSER));
    find("#cases button").click();
    awaitText("#xml", "Quoted");
    find("#save").click();
    assertFalse(awaitText("#status", "Saved").contains("Tokens"));
    assertEquals(before.replace("blockquote>", "aside>"), read(PARSER));
  }

  @Test
  void aGrammarErrorShowsAtItsLineAndGoesWhenFixed() throws IOException {
    long line = read(TOKENS).lines().takeWhile(text -> !text.startsWith("BULLET")).count() + 1;
    edit("#tokens", "BULLET : '-'", "BULLET : NOSUCH");
    awaitText("#tokens .problems", "MarkupTokens.g4:" + line + ":10");
    Eventually.is(List.of("NOSUCH"), () -> texts("#tokens .has-problem .wrong"));
    edit("#tokens", "NOSUCH", "'-'");
    Eventually.is(List.of(), () -> texts(".markup-diagnostic, .stale"));
  }

  @Test
  void aSampleBecomesACaseThatPasses() throws Exception {
    find("#edition").click();
    edit("#sample", "c", "`c` \\b{");
    find("#case-name").sendKeys("fresh", Keys.ENTER);
    awaitText("#status", "Created");
    assertTrue(read("cases/fresh.xml").contains("<code>c</code>"));
    assertEquals("1 passed, 0 failed\n", Run.markup("test", at("cases/fresh.markup")).out());
  }

  @Test
  void itWritesNothingElseAndLosesNoOtherEdit() throws Exception {
    List<String> before = files();
    String parser = read(PARSER).replace("\r", "");
    for (String name :
        List.of("../up", "quote", "PLAIN", "", ".hidden", at("absolute").toString())) {
      assertEquals(
          409,
          server
              .post(
                  "add-case",
                  Map.of("name", name, "sample", "a", "parser", parser, "tokens", read(TOKENS)))
              .statusCode(),
          name);
    }
    assertEquals(
        409, server.post("open-case", Map.of("name", at("s.markup").toString())).statusCode());
    assertEquals(
        403, server.statusOf("POST /save", "Host: localhost", "Origin: http://example.org"));
    assertEquals(413, server.post("analyse", Map.of("sample", "a".repeat(5 << 20))).statusCode());
    write(PARSER, parser + "// From another editor\n");
    edit("#parser", "blockquote>", "aside>");
    find("#save").click();
    awaitText("#status", "has changed on disk");
    assertTrue(read(PARSER).endsWith("editor\n"));
    assertEquals(before, files());
  }

  @Test
  void eachLanguageStartsOnItsBuiltInGrammarWhichCannotBeSaved() throws Exception {
    for (String language : List.of("markup", "markless", "structured", "markdown-extra")) {
      try (RunningCommand other =
          new RunningCommand("grammar", "serve", "--port", 0, "-f", language)) {
        browser.get(other.url());
        awaitText("#xml", "<h1>A heading</h1>");
        assertEquals(List.of(), texts(".markup-diagnostic"));
        assertEquals(language.equals("markup"), find("#tokens").isDisplayed());
        assertEquals(409, other.post("save", Map.of("parser", "a")).statusCode());
      }
    }
  }
}
