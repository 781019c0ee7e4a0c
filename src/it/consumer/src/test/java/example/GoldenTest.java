package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.markup.Markup;
import dev.markup.golden.GoldenCase;
import dev.markup.golden.GoldenFiles;
import dev.markup.tree.Element;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.AssertionFailedError;
import org.xmlunit.builder.DiffBuilder;

class GoldenTest {
  @TestFactory
  Stream<DynamicTest> goldenFiles() throws IOException {
    return GoldenFiles.in(Path.of("src/test/golden"))
        .cases()
        .map(golden -> dynamicTest(golden.name(), golden.uri(), golden::verify));
  }

  @Test
  void aFailureHasBothSidesAfterTheProjectsOwnFilter(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("a.markup"), "\\draft{b}");
    Files.writeString(folder.resolve("a.xml"), "<body><p>a</p></body>");
    GoldenCase golden =
        GoldenFiles.in(folder)
            .withFilter((tree, diagnostics) -> tree.rewrite("draft", Element::children))
            .cases()
            .findFirst()
            .orElseThrow();

    AssertionFailedError error = assertThrows(AssertionFailedError.class, golden::verify);
    assertEquals("<body>\n  <p>b</p>\n</body>\n", error.getActual().getValue());
  }

  @Test
  void xmlUnitTakesATree() {
    Element tree = Markup.reader().readString("\\i{a}").tree();
    assertFalse(
        DiffBuilder.compare("<body><p><i>a</i></p></body>")
            .withTest(GoldenFiles.sourceOf(tree))
            .build()
            .hasDifferences());
  }
}
