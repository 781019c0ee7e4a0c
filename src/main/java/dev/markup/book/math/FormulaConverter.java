package dev.markup.book.math;

import dev.markup.book.model.Formula;
import dev.markup.book.script.ResultCache;
import dev.markup.io.Resources;
import dev.markup.report.Messages;
import dev.markup.text.Whitespace;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

  private static final Set<String> REFUSED =
      Set.of(
          Resources.text(FormulaConverter.class, "refused.txt")
              .replaceAll("#.*", "")
              .strip()
              .split("\\s+"));
  private static final Pattern VIEW_BOX =
      Pattern.compile("^<svg[^>]* viewBox=\"0 (\\S+) (\\S+) (\\S+)\"");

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
    check(result);
    LatexNotation latex = new LatexNotation(macros.keySet(), result.subList(2, result.size()));
    List<String> definitions =
        used.entrySet().stream()
            .map(macro -> latex.definitionOf(macro.getKey(), macro.getValue()))
            .toList();
    String alt = Whitespace.single(written).strip();
    MathMl mathml = new MathMl(result.get(0));
    return new Formula(
        alt,
        mathml::text,
        () -> mathml.forBrowsers(alt),
        latex.of(source),
        definitions,
        isDrawn ? drawingOf(result.get(1)) : null);
  }

  private static void check(List<String> result) throws BadFormulaException {
    if (result.isEmpty()) {
      throw new BadFormulaException(
          "it passes the limit on steps or on macros",
          "split it, or correct a macro that uses itself");
    } else if (result.get(0).equals("unknown")) {
      String word = result.get(1);
      throw new BadFormulaException(
          word,
          "is not defined",
          word.startsWith("{") ? "" : "correct it, or define it under [macros] in markup.toml");
    } else if (result.get(0).equals("error")) {
      throw new BadFormulaException(Messages.asClause(result.get(1)), "");
    }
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
        word,
        "cannot be used here",
        word.matches(".(label|tag|(eq)?ref)")
            ? "a display takes a label or a tag of plain text; outside the formula, \\ref{NAME} or [](#NAME) refers to it"
            : word.matches(".(.*command|def|let|Declare.*)")
                ? "define macros under [macros] in markup.toml"
                : "");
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
