package dev.markup.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.markup.book.Programs;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;

/** A test that drives Chromium. An error in a page's script fails it. */
abstract class BrowserFixture extends TempFolderFixture {
  /** Selenium would warn that it lacks the bindings of this Chromium, which are not used. */
  private static final Logger LOG = Logger.getLogger("org.openqa.selenium");

  static ChromeDriver browser;

  @BeforeEach
  void startBrowser() {
    if (browser == null) {
      LOG.setLevel(Level.OFF);
      browser =
          new ChromeDriver(
              new ChromeDriverService.Builder()
                  .usingDriverExecutable(Programs.require("chromedriver").toFile())
                  .build(),
              new ChromeOptions()
                  .setBinary(Programs.require("chromium").toFile())
                  .addArguments(Programs.chromiumFlags()));
    }
    setWidth(1400);
    allowScripts(true);
  }

  @AfterEach
  void noScriptHasFailed() {
    if (browser != null) {
      browser.get("about:blank");
      assertEquals(
          List.of(),
          browser.manage().logs().get(LogType.BROWSER).getAll().stream()
              .filter(entry -> entry.getMessage().contains("Uncaught"))
              .toList());
    }
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.quit();
      browser = null;
    }
  }

  static void setWidth(int pixels) {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", pixels, "height", 800, "deviceScaleFactor", 1, "mobile", false));
  }

  static void allowScripts(boolean on) {
    browser.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", !on));
  }

  static WebElement find(String selector) {
    return Eventually.get(() -> browser.findElement(By.cssSelector(selector)), any -> true);
  }

  /** Returns the text of each element that matches. */
  static List<?> texts(String selector) {
    return (List<?>)
        browser.executeScript(
            "return [...document.querySelectorAll(arguments[0])].map(one => one.textContent)",
            selector);
  }

  static String awaitText(String selector, String part) {
    return Eventually.contains(part, () -> texts(selector).toString());
  }

  static void press(CharSequence... keys) {
    new Actions(browser).sendKeys(keys).perform();
  }

  static Object evaluate(String expression) {
    return browser.executeScript("return " + expression);
  }
}
