package dev.markup.write.tree.markup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.Document;
import dev.markup.Markup;
import dev.markup.Samples;
import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.fmt.Formatting;
import dev.markup.options.BookOptions;
import dev.markup.options.ReadOptions;
import dev.markup.options.WriteOptions;
import dev.markup.tree.Element;
import dev.markup.tree.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class AnyTreeTest {
  private static final String SEED = "20120925";

  /** Trees that Markup can mostly express, with an arbitrary tag here and there. */
  @Provide
  Arbitrary<Element> trees() {
    return Arbitraries.randomValue(random -> new TreeGenerator(random, false).body());
  }

  @Provide
  Arbitrary<String> documents() {
    return Samples.writableDocuments();
  }

  @Provide
  Arbitrary<Integer> widths() {
    return Arbitraries.of(1, 5, 12, 20, 72);
  }

  @Property(seed = SEED, tries = 10_000)
  void aTreeReadsBackTheSameOrThereIsAWarning(
      @ForAll("trees") Element tree, @ForAll("widths") int width) {
    List<Diagnostic> warnings = new ArrayList<>();
    String written = write(tree, width, warnings);
    Document read = Markup.reader().readString(written);
    assertEquals(List.of(), problems(read), written);
    assertEquals(
        warnings.isEmpty(), tree.equals(read.tree()), () -> written + read.tree() + warnings);
    assertEquals(Samples.words(tree.text()), Samples.words(read.tree().text()), written);
  }

  @Property(seed = SEED, tries = 10_000)
  void whatWasReadFromMarkupIsWrittenWithNoLoss(
      @ForAll("documents") String input, @ForAll("widths") int width) {
    Element tree = Markup.reader().readString(input).tree();
    // Only the lack of a blank line after it keeps such a line from being a divider.
    Assume.that(tree.findAll("pre").stream().noneMatch(pre -> pre.text().endsWith("§")));
    List<Diagnostic> warnings = new ArrayList<>();
    String written = write(tree, width, warnings);
    Document read = Markup.reader().readString(written);
    assertEquals(List.of(), warnings, written);
    assertEquals(List.of(), problems(read), written);
    assertEquals(tree, read.tree(), written);
  }

  @Property(seed = SEED, tries = 3_000)
  void everyEscapeInAParagraphIsNeededAndEveryLineIsFilled(
      @ForAll Random random, @ForAll("widths") int width) {
    // A lone § needs its escape only if no line follows, and a break cannot be told from that.
    String text =
        "a".repeat(random.nextInt(2))
            + new TreeGenerator(random, false).words(20).replace('§', 's')
            + "z";
    Element tree = Element.of("body", Element.of("p", Text.of(text)));
    String written = write(tree, width, new ArrayList<>());
    for (MatchResult escape : Pattern.compile("\\\\.").matcher(written).results().toList()) {
      Document without =
          Markup.reader()
              .readString(new StringBuilder(written).deleteCharAt(escape.start()).toString());
      assertTrue(!without.diagnostics().isEmpty() || !without.tree().equals(tree), written);
    }
    for (String line : written.lines().toList()) {
      assertTrue(
          line.codePoints().count() <= width || !line.matches("(?:\\\\ +)?+.*\\S .*"), written);
    }
  }

  @Property(seed = SEED, tries = 3_000)
  void formattingWhatWasWrittenKeepsTheTreeAndIsIdempotent(
      @ForAll("trees") Element tree, @ForAll("widths") int width, @ForAll("widths") int otherWidth)
      throws IOException {
    String written = write(tree, width, new ArrayList<>());
    assertEquals(written, Formatting.format(written, ReadOptions.defaults(), width, false));
    Formatting.assertKeepsTreeAndIsIdempotent(written, ReadOptions.defaults(), otherWidth, false);
  }

  @Property(seed = SEED, tries = 4_000)
  void edition2KeepsATreeWithItsAttributesOrWarns(
      @ForAll Random random, @ForAll("widths") int width, @ForAll("widths") int otherWidth)
      throws IOException {
    Element tree = new TreeGenerator(random, true).body();
    ReadOptions edition2 = ReadOptions.defaults().withEdition(2);
    List<Diagnostic> warnings = new ArrayList<>();
    String written = write(tree, edition2, width, warnings);
    Document read = Markup.reader().readString(written);

    assertEquals(List.of(), problems(read), written);
    assertEquals(
        read.tree(), Markup.reader("markup", edition2).readString(written).tree(), written);
    assertEquals(
        warnings.isEmpty(),
        tree.equals(read.tree()),
        () -> written + tree + "\n" + read.tree() + warnings);
    assertEquals(Samples.words(tree.text()), Samples.words(read.tree().text()), written);
    assertEquals(written, Formatting.format(written, edition2, width, false));
    Formatting.assertKeepsTreeAndIsIdempotent(written, edition2, otherWidth, false);
  }

  private static List<Diagnostic> problems(Document read) {
    return read.diagnostics().stream()
        .filter(found -> found.code() != Code.NEEDS_EDITION_2)
        .toList();
  }

  static String write(Element tree, ReadOptions syntax, int width, List<Diagnostic> warnings) {
    BookOptions book = BookOptions.defaults().withReadOptions(syntax);
    return Markup.writer("markup", WriteOptions.defaults().withWidth(width).withBook(book))
        .writeString(tree, warnings::add);
  }

  private static String write(Element tree, int width, List<Diagnostic> warnings) {
    return write(tree, ReadOptions.defaults(), width, warnings);
  }
}
