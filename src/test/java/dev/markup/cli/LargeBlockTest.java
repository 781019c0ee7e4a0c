package dev.markup.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A block that is dense with markup needs little more memory than its tree. */
class LargeBlockTest extends TempFolderFixture {
  private static final int TIMES = 100_000;

  @ParameterizedTest
  @CsvSource({
    "markup, '[a] <', '<link>a</link> &lt;', <p>, </p>",
    "markup, '  - a\n', <li><p>a</p></li>, <ul>, </ul>",
    "md, '*a* x ', '<em>a</em> x ', <p>, </p>",
    "mess, '**a** x', '<b>a</b> x', <p>, </p>",
    "structured, '\\a{b} x', '<a>b</a> x', <p>, </p>"
  })
  void itFitsInASmallHeap(String extension, String unit, String xml, String open, String close)
      throws IOException, InterruptedException {
    Path file = write("a." + extension, unit.repeat(TIMES));
    ProcessBuilder java =
        new ProcessBuilder(
            Run.JAVA,
            "-Xmx72m",
            "-XX:+UseSerialGC",
            "-cp",
            Run.CLASS_PATH,
            Main.class.getName(),
            file.toString());
    assertEquals(
        new Run(0, "<body>" + open + xml.repeat(TIMES).strip() + close + "</body>\n", ""),
        Run.of(java.start()));
  }
}
