package dev.markup.dialect;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.grammar.CompiledGrammar;
import dev.markup.grammar.DeadEnds;
import dev.markup.grammar.EnabledTokens;
import dev.markup.grammar.ParserRules;
import dev.markup.grammar.Samples;
import dev.markup.grammar.Spelling;
import dev.markup.grammar.SyntaxOption;
import dev.markup.grammar.TokenMatcher;
import dev.markup.grammar.TokenPart;
import dev.markup.grammar.TokenRules;
import dev.markup.report.Messages;
import dev.markup.source.Line;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the rules of an edited tokens grammar that could never work, or that hide a built-in one.
 */
final class SpellingCheck {
  private static final Set<String> OPEN_MODES = Set.of("LINE_START", "INLINE");
  private static final Pattern OPTION = Pattern.compile("@option\\s+([\\w-]*)");

  /** What can follow a token in a document. */
  private static final List<String> CONTEXTS =
      List.of("", "word", "word]", "word}", "word`", "word$", "word |");

  private final GrammarFile file;
  private final TokenRules rules;
  private final ParserRules builtInRules;
  private final Map<String, Spelling> builtIn = new HashMap<>();
  private final Consumer<Diagnostic> listener;

  SpellingCheck(
      GrammarFile file,
      CompiledGrammar edited,
      CompiledGrammar builtIn,
      Consumer<Diagnostic> listener) {
    this.file = file;
    this.rules = Objects.requireNonNull(edited.tokens());
    this.builtInRules = builtIn.rules();
    this.listener = listener;
    Objects.requireNonNull(builtIn.tokens())
        .spellings()
        .forEach(rule -> this.builtIn.put(rule.name(), rule));
  }

  void run() {
    Set<String> hidden = new HashSet<>();
    for (Spelling rule : rules.spellings()) {
      checkOptions(rule);
      if (builtIn.containsKey(rule.name()) && !rule.mode().isEmpty() && checkNotHidden(rule)) {
        hidden.add(rule.name());
      }
    }
    for (Spelling rule : rules.spellings()) {
      if (!rule.mode().isEmpty() && !hidden.contains(rule.name()) && checkPlace(rule)) {
        checkMatches(rule);
      }
    }
  }

  private void checkOptions(Spelling rule) {
    List<String> known = Arrays.stream(SyntaxOption.values()).map(SyntaxOption::id).toList();
    OPTION
        .matcher(rule.comment())
        .results()
        .filter(option -> !known.contains(option.group(1)))
        .forEach(
            option ->
                report(
                    rule,
                    "there is no " + option.group(),
                    "use one of " + String.join(", ", known)));
  }

  /** Returns whether the lexer ever asks for a token where its rule is. */
  private boolean checkPlace(Spelling rule) {
    Spelling original = builtIn.get(rule.name());
    boolean isCloser = rule.name().endsWith(Spelling.CLOSE) && !rule.name().equals("TABLE_CLOSE");
    if (original != null && !original.mode().equals(rule.mode())) {
      report(
          rule,
          rule.name() + " can match nothing in this mode",
          original.mode().isEmpty()
              ? "make it a fragment"
              : "move it to the mode " + original.mode());
    } else if (original == null && !isCloser && builtInRules.tokenType(rule.name()) > 0) {
      report(
          rule,
          "the lexer makes the token " + rule.name() + " itself, so it can have no spelling",
          "give the rule another name");
    } else if (original == null && !OPEN_MODES.contains(rule.mode())) {
      report(
          rule,
          rule.name() + " can match nothing in the mode " + rule.mode(),
          "move it below mode LINE_START or mode INLINE, or make it a fragment");
    } else if (original != null && original.has(TokenPart.NAME) && !rule.has(TokenPart.NAME)) {
      report(rule, rule.name() + " must contain the fragment NAME, which names its element", "");
    } else {
      return true;
    }
    return false;
  }

  private void checkMatches(Spelling rule) {
    Set<String> samples = Samples.of(rule, rules.atn());
    Set<String> winners = new TreeSet<>();
    for (Set<SyntaxOption> options :
        List.of(
            EnumSet.allOf(SyntaxOption.class),
            EnumSet.of(SyntaxOption.LINKS, SyntaxOption.EXTENSIONS))) {
      EnabledTokens enabled = rules.enabledBy(options);
      // A closer is asked for by name.
      TokenMatcher matcher =
          rule.name().endsWith(Spelling.CLOSE)
              ? enabled.matcherOf(List.of(rule))
              : enabled.matcherOf(enabled.inMode(rule.mode()));
      samples.stream()
          .flatMap(sample -> linesWith(sample, rule))
          .forEach(line -> winnerIn(line, matcher).ifPresent(winner -> winners.add(winner.name())));
    }
    if (!samples.isEmpty() && !winners.contains(rule.name())) {
      report(
          rule,
          rule.name()
              + " can match nothing"
              + (winners.isEmpty()
                  ? ""
                  : ", since " + String.join(" or ", winners) + " takes its text"),
          winners.isEmpty()
              ? "a rule sees one line, without its indentation and trailing spaces"
              : "spell it another way");
    }
  }

  /** Returns whether a new rule takes what a built-in one would match. */
  private boolean checkNotHidden(Spelling rule) {
    EnabledTokens enabled = rules.enabledBy(EnumSet.allOf(SyntaxOption.class));
    List<Spelling> all = enabled.inMode(rule.mode());
    TokenMatcher without =
        enabled.matcherOf(all.stream().filter(other -> builtIn.containsKey(other.name())).toList());
    for (String line :
        Samples.of(rule, rules.atn()).stream()
            .flatMap(sample -> linesWith(sample, rule))
            .toList()) {
      Spelling winner = winnerIn(line, enabled.matcherOf(all)).orElse(rule);
      if (!builtIn.containsKey(winner.name())
          && winnerIn(line, without).equals(Optional.of(rule))) {
        report(
            winner,
            winner.name()
                + " hides the built-in "
                + rule.name()
                + ", as in "
                + Messages.quoted(line),
            "spell it another way, or change or remove the rule " + rule.name());
        return true;
      }
    }
    return false;
  }

  /** Returns some lines that start with a sample, as the lexer would see them. */
  private static Stream<String> linesWith(String sample, Spelling rule) {
    Stream<String> lines =
        sample.endsWith("\n")
            ? Stream.of(sample.substring(0, sample.length() - 1))
            : CONTEXTS.stream().map(context -> sample + context);
    return lines
        .map(String::stripTrailing)
        .filter(line -> line.lines().count() == 1 && !line.contains("\r"))
        .filter(
            line ->
                !rule.mode().equals("LINE_START")
                    || rule.name().endsWith(Spelling.CLOSE)
                    || line.equals(line.stripLeading()));
  }

  private static Optional<Spelling> winnerIn(String line, TokenMatcher matcher) {
    return Optional.ofNullable(matcher.match(Line.of(line), 0, line.length(), new DeadEnds()))
        .map(TokenMatcher.Match::spelling);
  }

  private void report(Spelling rule, String message, String fix) {
    listener.accept(
        file.spanOf(file.analysed().getRule(rule.rule()).ast)
            .diagnostic(Code.BAD_GRAMMAR, message, fix));
  }
}
