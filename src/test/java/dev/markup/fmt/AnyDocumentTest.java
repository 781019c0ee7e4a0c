package dev.markup.fmt;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.markup.Document;
import dev.markup.Markup;
import dev.markup.Samples;
import dev.markup.cases.Case;
import dev.markup.diagnostic.Code;
import dev.markup.options.Limits;
import dev.markup.options.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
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
  void recoveringKeepsTheTreeLeavesNoFaultAndSettles(
      @ForAll("documents") String text,
      @ForAll("options") ReadOptions options,
      @ForAll("widths") int width)
      throws IOException {
    Formatting.assertKeepsTreeAndSettles(text, options, width, true);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void soDoesEachGoldenCase(Case golden) throws Exception {
    ReadOptions options = golden.settings(ReadOptions.defaults()).reading();
    Document before = Markup.reader("markup", options).read(golden.file());
    Formatter formatter = new Formatter(options, 20, true);
    Formatted once;
    try (InputStream bytes = Files.newInputStream(golden.file())) {
      once = formatter.format("f", bytes, fault -> {});
    }
    boolean isText =
        before.isComplete()
            && before.diagnostics().stream().noneMatch(fault -> fault.code() == Code.BAD_ENCODING);
    assertEquals(isText, once.refusal().isEmpty(), once::toString);
    assertEquals(
        Optional.empty(),
        formatter
            .format("f", new ByteArrayInputStream(once.bytes().array()), fault -> {})
            .change());
  }

  static List<Case> cases() throws IOException {
    return Case.at(Path.of("conformance")).stream()
        .filter(golden -> golden.file().toString().endsWith(".markup"))
        .toList();
  }
}
