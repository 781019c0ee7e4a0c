package dev.markup.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class SiteBrowserTest extends BrowserFixture {
  @BeforeEach
  void publish() throws IOException {
    write(
        "one.markup",
        "* One\n\nA lighthouse.\\note{Paraffin.}\n\n```python\nif a < b:\n\tgo()\n```\n");
    write(
        "two.markup",
        "* Two\n\n"
            + "Filler text.\n\n".repeat(60)
            + "** Words\n\nDie Größe der Übung. Привет, мир. 東京都に住む. नमस्ते दुनिया. It is x86. والكتاب.\n\n"
            + "** Sharp `<i>`\n\n`<img src=x onerror=hazard()></script>` "
            + "long".repeat(100)
            + "\n");
    write(
        "markup.toml", "edition = 2\ntitle = '<b>T</b>'\nchapters = ['one.markup', 'two.markup']");
    assertEquals(
        new Run(0, "", ""),
        Run.markup("--config", at("markup.toml"), "-t", "site", "-o", at("a b/c")));
    browser.get(at("a b/c/one.html").toUri().toString());
  }

  private static void search(String query) {
    find("input").clear();
    find("input").sendKeys(query);
  }

  @Test
  void searchFindsTheBeginningsOfWordsInAnyLanguage() {
    Map.of(
            "lightho",
            "lighthouse",
            "paraf",
            "Paraffin",
            "GROSSE ubu",
            "Größe, Übung",
            "прив",
            "Привет",
            "京都",
            "京, 都",
            "नमस",
            "नमस्ते",
            "x8",
            "x86",
            "كتاب",
            "والكتاب",
            "it is",
            "It, is")
        .forEach(
            (query, marked) -> {
              search(query);
              Eventually.is(
                  "[" + marked + "]", () -> texts(".markup-results span mark").toString());
            });
    for (String query : List.of("house", "lighthouse filler", "title:* ^~ \\")) {
      search(query);
      Eventually.is(List.of("No results"), () -> texts(".markup-results"));
    }
  }

  @Test
  void theKeyboardSearchesJumpsToTheSectionAndTurnsPages() {
    press("/", "übung");
    awaitText(".markup-results", "2 Two › 2.1 Words");
    press(Keys.ARROW_DOWN, Keys.ENTER);
    Eventually.contains("two.html#words", browser::getCurrentUrl);
    Eventually.is(
        true,
        () ->
            evaluate(
                "scrollY > 1000 && document.querySelector(':target').getBoundingClientRect().top > 48"));
    press(Keys.ARROW_LEFT);
    Eventually.contains("one.html", browser::getCurrentUrl);
  }

  @Test
  void aDocumentsTextStaysTextInTheResults() {
    search("hazard");
    awaitText(".markup-results", "Sharp <i><img src=x onerror=hazard()></script>");
    assertEquals(List.of(), texts("img, i, b"));
  }

  @Test
  void aButtonCopiesAListing() {
    browser.executeCdpCommand(
        "Browser.grantPermissions",
        Map.of("permissions", List.of("clipboardReadWrite", "clipboardSanitizedWrite")));
    find(".markup-copy").sendKeys(Keys.ENTER);
    awaitText(".markup-copy", "Copied");
    assertEquals(texts("pre").get(0), evaluate("navigator.clipboard.readText()"));
  }

  @Test
  void onAPhoneWithNoScriptsTheContentsOpenAndNothingIsTooWide() {
    setWidth(360);
    allowScripts(false);
    browser.navigate().refresh();
    assertFalse(find("#markup-sidebar").isDisplayed() || find("input").isDisplayed());
    press(Keys.TAB, Keys.ENTER);
    find("#markup-sidebar [href='two.html']").click();
    assertTrue(find("main").getText().contains("Die Größe"));
    assertEquals(true, evaluate("document.documentElement.scrollWidth <= innerWidth"));
  }

  @Test
  void theFrameFollowsTheThemeInLightAndDark() {
    Set<Object> backgrounds = new HashSet<>();
    for (String scheme : List.of("dark", "light")) {
      browser.executeCdpCommand(
          "Emulation.setEmulatedMedia",
          Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
      assertEquals(
          find("html").getCssValue("background-color"),
          find("#markup-sidebar").getCssValue("background-color"));
      backgrounds.add(find(".markup-bar").getCssValue("background-color"));
    }
    assertEquals(2, backgrounds.size());
  }
}
