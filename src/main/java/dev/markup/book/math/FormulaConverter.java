package dev.markup.book.math;

import dev.markup.book.model.Formula;
import dev.markup.book.script.ResultCache;
import dev.markup.io.Resources;
import dev.markup.report.Messages;
import dev.markup.text.Colors;
import dev.markup.text.Whitespace;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Converts the formulas of one book. Each of a formula's words must be one that MathJax knows, even
 * where MathJax would skip it. None of those reaches a file or defines a command, so the same text
 * is safe in LaTeX.
 */
public final class FormulaConverter {
  private static final int MAX_LENGTH = 5000;
  private static final double UNITS_PER_EM = 1000;
  private static final double MAX_EMS = 1000;

  /** With it, a macro of the writer's cannot replace a command of LaTeX. */
  private static final String MACRO_PREFIX = "user";

  private static final Set<String> REFUSED =
      Set.of(
          Resources.text(FormulaConverter.class, "refused.txt")
              .replaceAll("#.*", "")
              .strip()
              .split("\\s+"));
  private static final Pattern VIEW_BOX =
      Pattern.compile("^<svg[^>]* viewBox=\"0 (\\S+) (\\S+) (\\S+)\"");
  private static final Pattern COLOR =
      Pattern.compile("(\\\\(?:text)?color(?:box)?) ?\\{([#\\w]+)}");
  private static final Pattern NOT_ASCII = Pattern.compile("[^\\x00-\\x7f]+");

  private final Map<String, TexSource> macros = new HashMap<>();
  private final boolean isDrawn;
  private final ResultCache cache;

  public FormulaConverter(Map<String, String> macros, boolean isDrawn, ResultCache cache) {
    macros.forEach((name, tex) -> this.macros.put(name, TexSource.of(tex, false)));
    this.macros.putIfAbsent("bm", TexSource.of("\\boldsymbol{#1}", false));
    this.isDrawn = isDrawn;
    this.cache = cache;
  }

  public Formula convert(String written, TexSource source, boolean isDisplay)
      throws BadFormulaException {
    Map<String, TexSource> used = new TreeMap<>();
    List<String> arguments = new ArrayList<>(List.of(String.join("\n", wordsOf(source, used))));
    used.forEach(
        (name, macro) ->
            arguments.addAll(List.of(name, Integer.toString(macro.parameterCount()), macro.tex())));
    List<String> key =
        new ArrayList<>(List.of(MathJax.VERSION, source.tex(), isDisplay + " " + isDrawn));
    key.addAll(arguments);
    List<String> result =
        cache.get(key, () -> MathJax.convert(source.tex(), isDisplay, isDrawn, arguments));
    if (result.isEmpty()) {
      throw new BadFormulaException(
          "it passes the limit on steps or on macros",
          "split it, or correct a macro that uses itself");
    } else if (result.size() == 1) {
      throw new BadFormulaException(
          Messages.asClause(result.get(0)),
          result.get(0).endsWith("is not defined")
              ? "correct it, or define it under [macros] in markup.toml"
              : "");
    }
    Map<String, String> commands = new HashMap<>();
    result
        .subList(2, result.size())
        .forEach(pair -> commands.put(pair.substring(0, 1), pair.substring(1)));
    List<String> definitions = new ArrayList<>();
    used.forEach(
        (name, macro) ->
            definitions.add(
                "\\newcommand{\\%s}[%s]{%s}"
                    .formatted(
                        MACRO_PREFIX + name, macro.parameterCount(), latexOf(macro, commands))));
    String alt = Whitespace.single(written).strip();
    MathMl mathml = new MathMl(result.get(0));
    return new Formula(
        alt,
        mathml::text,
        () -> mathml.forBrowsers(alt),
        latexOf(source, commands),
        definitions,
        isDrawn ? drawingOf(result.get(1)) : null);
  }

  /** Returns the words of a formula and of the macros that it leads to, and collects those. */
  private Set<String> wordsOf(TexSource formula, Map<String, TexSource> used)
      throws BadFormulaException {
    Set<String> words = new LinkedHashSet<>();
    int length = 0;
    for (Deque<TexSource> waiting = new ArrayDeque<>(List.of(formula)); !waiting.isEmpty(); ) {
      TexSource next = waiting.remove();
      length += next.tex().length();
      if (length > MAX_LENGTH) {
        throw new BadFormulaException(
            "with its macros, it passes the limit of " + MAX_LENGTH + " characters", "split it");
      } else if (next.tex().contains("^^")) {
        throw new BadFormulaException("it has ^^, which TeX reads as another character", "");
      }
      for (String word : next.words()) {
        TexSource macro = macros.get(word.substring(1));
        if (macro == null) {
          words.add(checked(word));
        } else if (used.put(word.substring(1), macro) == null) {
          waiting.add(macro);
        }
      }
    }
    return words;
  }

  private static String checked(String word) throws BadFormulaException {
    if (!REFUSED.contains(word)) {
      return word;
    }
    throw new BadFormulaException(
        word + " cannot be used here",
        word.matches(".(label|tag|(eq)?ref)")
            ? "a display takes labels and one tag of plain text; refer to it outside the formula"
            : word.matches(".(.*command|def|let|Declare.*)")
                ? "define macros under [macros] in markup.toml"
                : "");
  }

  /** LaTeX has other names for colours, and its maths fonts have only ASCII. */
  private String latexOf(TexSource source, Map<String, String> commands) {
    String tex = source.renamed(name -> macros.containsKey(name) ? MACRO_PREFIX + name : name);
    tex =
        COLOR
            .matcher(tex)
            .replaceAll(
                found ->
                    Colors.parse(found.group(2))
                        .map(
                            color ->
                                "$1[HTML]{" + color.substring(1).toUpperCase(Locale.ROOT) + "}")
                        .orElse("$0"));
    return NOT_ASCII
        .matcher(tex)
        .replaceAll(
            run ->
                Matcher.quoteReplacement(
                    run.group()
                        .codePoints()
                        .mapToObj(Character::toString)
                        .map(
                            one ->
                                commands.containsKey(one)
                                    ? "\\ensuremath{\\" + commands.get(one) + "}"
                                    : "{\\text{" + one + "}}")
                        .collect(Collectors.joining())));
  }

  private static Formula.Drawing drawingOf(String svg) throws BadFormulaException {
    Matcher box = VIEW_BOX.matcher(svg);
    double[] ems =
        box.find()
            ? IntStream.of(1, 2, 3)
                .mapToDouble(i -> Double.parseDouble(box.group(i)) / UNITS_PER_EM)
                .toArray()
            : new double[0];
    if (ems.length == 0 || !(ems[1] <= MAX_EMS && ems[2] <= MAX_EMS)) {
      throw new BadFormulaException("it has no size that fits a page", "");
    }
    return new Formula.Drawing(svg, ems[1], ems[2], ems[0] + ems[2]);
  }
}
