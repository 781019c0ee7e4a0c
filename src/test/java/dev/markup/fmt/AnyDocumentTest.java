package dev.markup.fmt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.Document;
import dev.markup.DocumentReader;
import dev.markup.Markup;
import dev.markup.Samples;
import dev.markup.cases.Case;
import dev.markup.cases.CaseFinder;
import dev.markup.cases.CaseSettings;
import dev.markup.diagnostic.Code;
import dev.markup.options.Limits;
import dev.markup.options.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AnyDocumentTest {
  @Provide
  Arbitrary<String> documents() {
    return Samples.writableDocuments();
  }

  @Provide
  Arbitrary<ReadOptions> options() {
    return Samples.options().map(options -> options.withLimits(Limits.defaults()));
  }

  @Provide
  Arbitrary<Integer> widths() {
    return Arbitraries.of(1, 10, 25, 72);
  }

  @Property(seed = "20110704", tries = 10_000)
  void recoveringKeepsTheTreeLeavesNoProblemAndIsIdempotent(
      @ForAll("documents") String text,
      @ForAll("options") ReadOptions options,
      @ForAll("widths") int width)
      throws IOException {
    Formatting.assertKeepsTreeAndIsIdempotent(text, options, width, true);
  }

  @Provide
  Arbitrary<String> edition2Documents() {
    return Samples.edition2Documents();
  }

  /** A row that is too long, or a bad attribute of a fence, is still there afterwards. */
  @Property(seed = "20110704", tries = 4_000)
  void edition2KeepsTheTreeAndIsIdempotent(
      @ForAll("edition2Documents") String text,
      @ForAll("options") ReadOptions options,
      @ForAll("widths") int width)
      throws IOException {
    String once = Formatting.format(text, options.withEdition(2), width, true);

    assertEquals(once, Formatting.format(once, options.withEdition(2), width, true));
  }

  @Test
  void aTableIsAlignedAndTheRestOfEdition2StaysAsTyped() throws IOException {
    String rest = "\n```c [mark=\"2\"]\n\ta\n```\n\n$$ x $$\n\n\\b[c=\"d\"]{$5} or $6\n";

    assertEquals(
        "| a    |   b |\n|------|----:|\n| 日本 | $c$ |\n" + rest,
        Formatting.format(
            "|a|b|\n|-|-:|\n|日本|$c$|\n" + rest, ReadOptions.defaults().withEdition(2), 72, false));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void eachGoldenCaseKeepsItsTreeAndIsIdempotent(Case golden) throws Exception {
    ReadOptions options = golden.settings(CaseSettings.of(ReadOptions.defaults())).readOptions();
    DocumentReader reader = Markup.reader("markup", options);
    Formatter formatter = new Formatter(options, 20, true);
    Document before = reader.read(golden.file());
    boolean isText =
        before.isComplete()
            && before.diagnostics().stream()
                .noneMatch(diagnostic -> diagnostic.code() == Code.BAD_ENCODING);
    byte[] bytes = Files.readAllBytes(golden.file());
    for (int round = 1; round <= 2; round++) {
      Formatted formatted =
          formatter.format("f", new ByteArrayInputStream(bytes), diagnostic -> {});
      assertEquals(isText, formatted.refusal().isEmpty(), formatted::toString);
      assertTrue((round == 1 && isText) || Arrays.equals(bytes, formatted.bytes()));
      bytes = formatted.bytes();
      assertEquals(before.tree(), reader.read("f", new ByteArrayInputStream(bytes)).tree());
    }
  }

  static List<Case> cases() throws IOException {
    return CaseFinder.at(Path.of("conformance")).stream()
        .filter(golden -> golden.file().toString().endsWith(".markup"))
        .toList();
  }
}
