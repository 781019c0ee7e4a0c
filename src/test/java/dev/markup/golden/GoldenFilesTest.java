package dev.markup.golden;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.Markup;
import dev.markup.options.ReadOptions;
import dev.markup.tree.Element;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.AssertionFailedError;
import org.xmlunit.builder.DiffBuilder;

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
  void anIdeGetsBothSidesAndAPropertyUpdates() throws IOException {
    Files.writeString(folder.resolve("a.markup"), "b\n\n\\draft{c}");
    Files.writeString(folder.resolve("a.xml"), "<body><p>a</p></body>");
    GoldenCase golden =
        only(
            GoldenFiles.in(folder)
                .withFilter((tree, diagnostics) -> tree.rewrite("draft", Element::children)));

    AssertionFailedError error = assertThrows(AssertionFailedError.class, golden::verify);
    assertEquals("<body>\n  <p>a</p>\n</body>\n", error.getExpected().getValue());
    assertEquals("<body>\n  <p>b</p>\n  <p>c</p>\n</body>\n", error.getActual().getValue());
    System.setProperty("markup.update", "true");
    try {
      golden.verify();
    } finally {
      System.clearProperty("markup.update");
    }
    assertEquals("<body><p>b</p><p>c</p></body>\n", Files.readString(folder.resolve("a.xml")));
  }

  @Test
  void aTreeIsASourceForXmlUnit() {
    var source = GoldenFiles.sourceOf(Markup.reader().readString("a \\i{b}").tree());
    assertFalse(
        DiffBuilder.compare("<body><p>a <i>b</i></p></body>")
            .withTest(source)
            .build()
            .hasDifferences());
    assertTrue(
        DiffBuilder.compare("<body><p>a <b>b</b></p></body>")
            .withTest(source)
            .build()
            .hasDifferences());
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
