package dev.markup.golden;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.options.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GoldenFilesTest {
  @TempDir Path folder;

  @Test
  void aCaseHasItsPathAsItsNameAndFailsWithTheReport() throws IOException {
    Files.writeString(Files.createDirectory(folder.resolve("a")).resolve("b.txt"), "`c`}");
    Files.writeString(folder.resolve("a/b.xml"), "<body>\n  <p><code>c</code>}</p>\n</body>");
    GoldenFiles exact =
        GoldenFiles.in(folder).withReadOptions(ReadOptions.defaults().withBackticks(true));
    assertEquals("a/b.txt", only(exact).name());
    String report = assertThrows(AssertionError.class, only(exact)::verify).getMessage();
    assertTrue(
        report.contains("b.txt:1:1: the tree differs from b.xml at /body[1]/text()[1]"), report);
    GoldenFiles lenient = exact.withLayoutIgnored(true);
    only(lenient).verify();
    assertThrows(AssertionError.class, only(lenient.withStrict(true))::verify);
  }

  @Test
  void noCasesIsAFailure() {
    assertThrows(AssertionError.class, GoldenFiles.in(folder)::cases);
    assertThrows(IOException.class, GoldenFiles.in(folder.resolve("missing"))::cases);
  }

  private static GoldenCase only(GoldenFiles files) throws IOException {
    List<GoldenCase> cases = files.cases().toList();
    assertEquals(1, cases.size());
    return cases.get(0);
  }
}
