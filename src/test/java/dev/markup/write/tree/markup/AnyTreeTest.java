package dev.markup.write.tree.markup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.Document;
import dev.markup.Markup;
import dev.markup.Samples;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.fmt.Formatting;
import dev.markup.options.ReadOptions;
import dev.markup.options.WriteOptions;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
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
  private static final String[] TAGS =
      "p p p p h1 h2 blockquote ul ol li li dl dt dd pre section link key link_def url note note i aside"
          .split(" ");
  private static final String[] WORDS =
      "W W W W - - # * ** % % ## ##. § -*- \\ { } [ ] | < > <W> ` é 🦉".split(" ");

  /** Trees that Markup can mostly express, with an arbitrary tag here and there. */
  @Provide
  Arbitrary<Element> trees() {
    return Arbitraries.randomValue(random -> new TreeGenerator(random).body());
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
    assertEquals(List.of(), read.diagnostics(), written);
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
    assertEquals(List.of(), read.diagnostics(), written);
    assertEquals(tree, read.tree(), written);
  }

  @Property(seed = SEED, tries = 3_000)
  void everyEscapeInAParagraphIsNeededAndEveryLineIsFilled(
      @ForAll Random random, @ForAll("widths") int width) {
    // A lone § needs its escape only if no line follows, and a break cannot be told from that.
    String text =
        "a".repeat(random.nextInt(2)) + new TreeGenerator(random).words(20).replace('§', 's') + "z";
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

  private static String write(Element tree, int width, List<Diagnostic> warnings) {
    return Markup.writer("markup", WriteOptions.defaults().withWidth(width))
        .writeString(tree, warnings::add);
  }

  private static final class TreeGenerator {
    private final Random random;
    private final boolean isIrregular;
    private int wordCount;

    TreeGenerator(Random random) {
      this.random = random;
      this.isIrregular = random.nextBoolean();
    }

    Element body() {
      return element("body", 4);
    }

    String words(int max) {
      StringBuilder text = new StringBuilder();
      for (int i = random.nextInt(max); i >= 0; i--) {
        text.append(pick(WORDS).replace("W", "W" + wordCount++ + "w"));
        text.append(i == 0 && !isIrregular ? "" : pick(" ", " ", " ", " ", "", "  "));
      }
      return text.toString();
    }

    private Element element(String tag, int depth) {
      List<Node> children = new ArrayList<>();
      int count =
          tag.equals("link_def")
              ? 2
              : depth < 0 ? 1 : random.nextInt(12) == 0 ? 0 : 1 + random.nextInt(3);
      for (int i = 0; i < count; i++) {
        String child =
            depth < 0
                ? ""
                : isIrregular && random.nextInt(8) == 0 ? pick(TAGS) : usualChild(tag, i);
        children.add(
            child.isEmpty() || (isIrregular && random.nextInt(20) == 0)
                ? text(tag)
                : element(child, depth - 1));
      }
      return Element.of(tag).withChildren(children);
    }

    /** Returns a tag, or an empty string for text. */
    private String usualChild(String parent, int index) {
      return switch (parent) {
        case "ul", "ol" -> "li";
        case "dl" -> index % 2 == 0 ? "dt" : pick("dd", "dd", "dt");
        case "link_def" -> index == 0 ? "link" : "url";
        case "pre", "url", "section" -> "";
        case "body", "blockquote", "li", "dd", "note", "aside" ->
            pick(
                "p",
                "p",
                "p",
                "h2",
                "blockquote",
                "ul",
                "ol",
                "dl",
                "pre",
                "section",
                "link_def",
                "aside");
        default -> pick("", "", "", "", "i", "link", "key", "note", "aside");
      };
    }

    private Text text(String parent) {
      if (parent.equals("section") || random.nextInt(15) == 0) {
        return Text.of("§");
      }
      String odd =
          isIrregular
              ? pick("\n", "\n\n", " ", "\n ", "\t", "\r", "\f", "\u00a0", "\ufeff", "\0")
              : "\n";
      return Text.of(
          random.nextInt(4) > 0
              ? words(5)
              : pick("", words(3)) + odd + pick(isIrregular ? "" : "a", words(3)));
    }

    private String pick(String... choices) {
      return choices[random.nextInt(choices.length)];
    }
  }
}
