package dev.markup.book;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.markup.cli.Run;
import dev.markup.tree.Element;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AccessibilityTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"book", "markdown-book"})
  void theExampleBooksMeetPdfUaWithAndWithoutATheme(String name) throws Exception {
    Path pdf = folder.resolve("book.pdf");
    for (List<String> flags :
        List.of(List.<String>of(), List.of("--edition", "2", "--theme", "technical"))) {
      Run.markup(
          Stream.concat(
                  Stream.of("--config", "docs/examples/" + name + "/markup.toml", "-o", pdf),
                  flags.stream())
              .toArray());
      assertEquals(Set.of(), VeraPdf.failures(Files.readAllBytes(pdf)));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void anyTreeWithDescribedImagesMeetsPdfUa(int seed) throws Exception {
    Element tree =
        new OddTree(seed, 120)
            .root.rewrite(
                node ->
                    List.of(
                        node instanceof Element element && element.attribute("src").isPresent()
                            ? element.withAttribute("alt", "A picture")
                            : node));
    assertEquals(
        Set.of(),
        VeraPdf.failures(
            Published.of("pdf", tree, Published.EDITION_2.withTableOfContents(true)).bytes()));
  }

  @ParameterizedTest
  @CsvSource({"'', false", "\\alt{A chart}, true"})
  void aBookClaimsOnlyWhatIsTrue(String alt, boolean isDescribed) throws Exception {
    String source = "a \\img{pictures/chart.svg " + alt + "}";
    Published pdf = Published.of("pdf", source, Published.EDITION_2);
    assertEquals(isDescribed ? List.of() : List.of("missing-alt-text"), pdf.codes());
    assertEquals(
        isDescribed, new String(pdf.bytes(), StandardCharsets.ISO_8859_1).contains("pdfuaid"));
    assertEquals(isDescribed, VeraPdf.failures(pdf.bytes()).isEmpty());
    String epub = Published.of("epub", source, Published.EDITION_2).content();
    assertEquals(isDescribed, epub.contains(">alternativeText<"));
    assertEquals(isDescribed, epub.contains("accessModeSufficient\">textual<"));
  }
}
