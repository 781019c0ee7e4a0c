package dev.markup.read;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.markup.Document;
import dev.markup.DocumentWriter;
import dev.markup.InvalidGrammarException;
import dev.markup.Markup;
import dev.markup.TreeChecks;
import dev.markup.cases.Case;
import dev.markup.cases.CaseFinder;
import dev.markup.cases.CaseSettings;
import dev.markup.options.Grammar;
import dev.markup.options.ReadOptions;
import dev.markup.options.WriteOptions;
import dev.markup.text.NormalForm;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for every grammar that ANTLR accepts, shown on the conformance cases. */
class AnyGrammarTest {
  private static final int MUTANTS = Integer.getInteger("mutants", 30);
  private static final Pattern WORD = Pattern.compile("\\p{L}{3,}");
  private static final Pattern SYMBOL = Pattern.compile("(?<=[ (])[A-Za-z_]+(?=[ )*+?\n])");
  private static final List<String> SPELLINGS =
      List.of(
          "'a'",
          "'e'+",
          "[a-t]+ ' '",
          "'T' .*? 'e'",
          "':'",
          "'.' '\\n'",
          "NAME ':'",
          "~[ \\n] 'x'",
          "'(' | ')'",
          "'o' ATTRIBUTES?");
  private static final List<String> USES =
      List.of(
          "NEW_OPEN",
          "NEW_OPEN inline* END",
          "NEW_OPEN inline* NEW_CLOSE",
          "NEW_OPEN RAW_TEXT NEW_CLOSE",
          "NEW_OPEN blocks NEW_CLOSE",
          "NEW_OPEN VERBATIM_LINE* NEW_CLOSE",
          "NEW_OPEN INDENT blocks DEDENT",
          "NEW_OPEN RAW_TEXT");

  @TempDir Path folder;

  private record Input(String text, ReadOptions options, Document builtIn) {}

  static Stream<Arguments> languages() {
    return Stream.of(
        arguments("markup", "MarkupParser.g4"),
        arguments("markless", "MarklessParser.g4"),
        arguments("structured", "StructuredParser.g4"),
        arguments("markdown-extra", "MarkdownExtraParser.g4"));
  }

  @ParameterizedTest
  @MethodSource("languages")
  void theInterpreterGivesWhatTheGeneratedParserGives(String format, String file) throws Exception {
    // The added line keeps the loader from reusing the generated tokens grammar.
    Grammar copy = new GrammarEdit(folder, file).editTokens(all -> all + "// A copy.\n").load();
    DocumentWriter xml = Markup.writer("xml", WriteOptions.defaults().withPositions(true));

    for (Input input : inputsIn(format)) {
      Document interpreted = read(format, input, copy);

      assertEquals(
          xml.writeString(input.builtIn.tree(), warning -> {}),
          xml.writeString(interpreted.tree(), warning -> {}));
      assertEquals(input.builtIn.diagnostics(), interpreted.diagnostics());
    }
  }

  @ParameterizedTest
  @MethodSource("languages")
  void noEditOfTheRulesLosesAWord(String format, String file) throws Exception {
    Random random = new Random(21);

    checkMutants(
        format, () -> new GrammarEdit(folder, file).editParser(all -> mutated(all, random)));
  }

  @Test
  void noNewSpellingLosesAWord() throws Exception {
    Random random = new Random(21);

    checkMutants(
        "markup",
        () -> {
          String opener = random.nextBoolean() ? "NEW_OPEN" : "NEW";
          String rule =
              opener
                  + " : '"
                  + pick(List.of("T", ":", ",", "'"), random).replace("'", "\\'")
                  + "'? ("
                  + pick(SPELLINGS, random)
                  + ") ;";
          String use = pick(USES, random).replace("NEW_OPEN", opener);
          GrammarEdit edit = new GrammarEdit(folder, "MarkupParser.g4");
          return random.nextBoolean()
              ? edit.addBlock(rule, "added", use)
              : edit.addInline(rule, use + " # added");
        });
  }

  private void checkMutants(String format, Supplier<GrammarEdit> mutants) throws Exception {
    List<Input> inputs = inputsIn(format);
    int accepted = 0;
    for (int tries = 0; accepted < MUTANTS && tries < 10 * MUTANTS; tries++) {
      GrammarEdit edit = mutants.get();
      Grammar grammar;
      try {
        grammar = edit.load();
      } catch (InvalidGrammarException refused) {
        continue;
      }
      accepted++;
      for (Input input : inputs) {
        Document document =
            assertDoesNotThrow(() -> read(format, input, grammar), () -> input.text + "\n" + edit);
        TreeChecks.assertNoInternalError(document);
        assertEquals(
            List.of(),
            lostWords(input, document.tree()),
            () -> input.text + "\n" + document.tree() + "\n" + edit);
      }
    }
    assertEquals(MUTANTS, accepted);
  }

  /** Returns the words of an input that the built-in grammar keeps and another tree lacks. */
  private static List<String> lostWords(Input input, Element tree) {
    String kept = lettersOf(tree.text()) + lettersOf(namesAndValues(tree));
    String expected =
        input
                .builtIn
                .tree()
                .walk()
                .filter(Text.class::isInstance)
                .map(Node::text)
                .collect(Collectors.joining(" "))
            + " "
            + namesAndValues(input.builtIn.tree());
    Set<String> typed =
        WORD.matcher(NormalForm.of(input.text))
            .results()
            .map(MatchResult::group)
            .collect(Collectors.toSet());
    return WORD.matcher(NormalForm.of(expected))
        .results()
        .map(MatchResult::group)
        .filter(word -> typed.contains(word) && !kept.contains(lettersOf(word)))
        .filter(
            word ->
                !input.builtIn.tree().findAll(word).stream()
                    .anyMatch(element -> !input.text.matches("(?s).*(\\\\|## +)" + word + ".*")))
        .toList();
  }

  private static String namesAndValues(Element tree) {
    return tree.walk()
        .filter(Element.class::isInstance)
        .map(Element.class::cast)
        .map(element -> element.tag() + " " + element.attributes().values())
        .collect(Collectors.joining(" "));
  }

  private static String lettersOf(String text) {
    return NormalForm.of(text).replaceAll("\\P{L}", "").toLowerCase(Locale.ROOT);
  }

  /** Makes up to four changes to the rules and their comments. */
  private static String mutated(String grammar, Random random) {
    int firstRule = grammar.indexOf("// Blocks");
    List<String> lines = new ArrayList<>(grammar.substring(firstRule).lines().toList());
    List<String> symbols =
        lines.stream()
            .filter(line -> line.matches(" +[:|] .*"))
            .flatMap(
                line ->
                    SYMBOL
                        .matcher(line.replaceAll("#.*", "") + "\n")
                        .results()
                        .map(MatchResult::group))
            .toList();
    for (int changes = 1 + random.nextInt(4); changes > 0; ) {
      int index = random.nextInt(lines.size());
      String changed = mutatedLine(lines.get(index), symbols, random);
      changes -= changed.equals(lines.set(index, changed)) ? 0 : 1;
    }
    return grammar.substring(0, firstRule) + String.join("\n", lines) + "\n";
  }

  private static String mutatedLine(String line, List<String> symbols, Random random) {
    List<MatchResult> inLine = SYMBOL.matcher(line + "\n").results().toList();
    if (line.startsWith("/**")) {
      return random.nextBoolean()
          ? line.replaceAll("<[^>]*>", "")
          : line.replace(
              "/** ", "/** " + pick(List.of("<p>", "<name>", "<h1>", "<tr a=\"b\">"), random));
    } else if (!line.matches(" +[:|] .*") || inLine.isEmpty()) {
      return line;
    } else if (line.strip().startsWith("|") && random.nextInt(3) == 0) {
      return "";
    }
    MatchResult symbol = pick(inLine, random);
    String replacement =
        pick(
                List.of(
                    "",
                    "%2$s",
                    "%1$s %2$s",
                    "%2$s %1$s",
                    "(%1$s | %2$s)",
                    "(%1$s?)",
                    "(%1$s+)",
                    ".",
                    "(~BLANK)",
                    "(.*?)",
                    "text"),
                random)
            .formatted(symbol.group(), pick(symbols, random));
    return line.substring(0, symbol.start()) + replacement + line.substring(symbol.end());
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static Document read(String format, Input input, Grammar grammar) {
    return Markup.reader(format, input.options.withGrammar(grammar)).readString(input.text);
  }

  private static List<Input> inputsIn(String format) throws Exception {
    List<Input> inputs = new ArrayList<>();
    for (Case golden : CaseFinder.at(Path.of("conformance"))) {
      CaseSettings settings = golden.settings(CaseSettings.of(ReadOptions.defaults()));
      if (golden.format(settings).name().equals(format)) {
        String text = new String(Files.readAllBytes(golden.file()), StandardCharsets.UTF_8);
        inputs.add(
            new Input(
                text,
                settings.readOptions(),
                Markup.reader(format, settings.readOptions()).readString(text)));
      }
    }
    return inputs;
  }
}
