package dev.markup.cli;

import static dev.markup.cli.Run.markup;
import static dev.markup.cli.Run.piping;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.Markup;
import dev.markup.cli.terminal.Console;
import dev.markup.cli.terminal.TextDiagnosticPrinter;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DiagnosticOutputTest {
  @Test
  void textHasPositionExcerptCaretsAndFix() {
    assertEquals(
        """
        <stdin>:12:9: error: \\i{ is never closed [unclosed-tag]
           12 | She had \\i{never seen it.
              |         ^^^
              = add } before the paragraph ends on line 13
        """,
        piping("\n".repeat(11) + "She had \\i{never seen it.\nNot once.\n", "check").err());
  }

  @Test
  void caretsAllowForWideCharactersAndTheExcerptIsSanitised() {
    assertEquals(
        """
        <stdin>:1:10: warning: } closes no tag, so it is read as text [unescaped-brace]
            1 | 東🦉e\u0301        ␛[2m}
              |                  ^
              = write \\} for a plain brace
        """,
        piping("東🦉e\u0301\t\033[2m}", "check", "--no-links").err());
  }

  @Test
  void aWritersWarningPointsAtItsCharacter() {
    assertEquals(
        """
        <stdin>:4:7: warning: XML cannot carry the character U+0007, so it is written as U+FFFD\
         [unwritable-character]
            4 |   🦉 b ␇
              |        ^
              = remove the character, which most editors do not show
        """,
        piping("one\r\n\r\n  a\r\n  🦉 b \7\r\n  c").err());
  }

  @Test
  void theFixNamesTheLikelyCause() {
    assertTrue(piping("\\foot{a\n\nb}").err().contains("if it is for \\foot{ on line 1, close"));
    assertTrue(piping("a\\note{b\n\n   c}").err().contains("in verbatim text it does not count"));
    assertTrue(piping("  - a\\note{b\n\nc}").err().contains("and indent all its lines like"));
    assertTrue(piping("# Title").err().contains("a heading starts with *"));
  }

  @Test
  void jsonIsOneObjectPerLine() {
    assertEquals(
        """
        {"file":"-","line":1,"column":3,"severity":"error","code":"unclosed-tag",\
        "message":"\\\\i{ is never closed","fix":"add } before the paragraph ends on line 1",\
        "endLine":1,"endColumn":6}
        """,
        piping("a \\i{b", "check", "--diagnostics", "json", "-").err());
    assertTrue(
        markup("--diagnostics=json", "@no").err().startsWith("{\"file\":\"@no\",\"line\":0,"));
  }

  @Test
  void colorOnlyWhereItIsWanted() {
    var shown = new ByteArrayOutputStream();
    var printer = new TextDiagnosticPrinter(new PrintStream(shown, true, UTF_8), true);
    Markup.reader().readString("\\i{").diagnostics().forEach(printer);
    assertTrue(shown.toString(UTF_8).contains("\033[1;31m^^^\033[0m"));
    assertTrue(Console.allowsColor(Map.of("TERM", "xterm")));
    assertFalse(Console.allowsColor(Map.of("NO_COLOR", "1")));
    assertFalse(Console.allowsColor(Map.of("TERM", "dumb")));
  }
}
