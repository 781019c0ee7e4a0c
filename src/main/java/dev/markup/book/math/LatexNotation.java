package dev.markup.book.math;

import dev.markup.text.Colors;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Adapts the TeX that MathJax has accepted to what LaTeX needs for the same result. */
final class LatexNotation {
  /** With it, a macro of the writer's cannot replace a command of LaTeX. */
  private static final String MACRO_PREFIX = "user";

  private static final Pattern COLOR =
      Pattern.compile("(\\\\(?:text)?color(?:box)?) ?\\{([#\\w]+)}");
  private static final Pattern NOT_ASCII = Pattern.compile("[^\\x00-\\x7f]");

  /** LaTeX has these alphabets only in capitals, and prints unrelated symbols for the rest. */
  private static final Pattern NO_CAPITAL =
      Pattern.compile("\\\\math(bb|cal|scr)(?= [a-z]| ?\\d| ?\\{[A-Z]*[a-z\\d])");

  private final Set<String> macros;
  private final Map<String, String> commands = new HashMap<>();

  /** Each of the symbols is a character and the name of its command. */
  LatexNotation(Set<String> macros, List<String> symbols) {
    this.macros = macros;
    symbols.forEach(pair -> commands.put(pair.substring(0, 1), pair.substring(1)));
    "ℂℍℕℙℚℝℤ"
        .chars()
        .mapToObj(Character::toString)
        .forEach(
            set ->
                commands.put(
                    set, "mathbb{" + Normalizer.normalize(set, Normalizer.Form.NFKC) + "}"));
  }

  String definitionOf(String name, TexSource macro) {
    return "\\newcommand{\\%s}[%s]{%s}"
        .formatted(MACRO_PREFIX + name, macro.parameterCount(), of(macro));
  }

  String of(TexSource source) {
    String tex = source.renamed(name -> macros.contains(name) ? MACRO_PREFIX + name : name);
    tex =
        NO_CAPITAL
            .matcher(tex)
            .replaceAll(found -> found.group(1).equals("bb") ? "\\\\mathbf" : "\\\\mathit");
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
            one ->
                commands.containsKey(one.group())
                    ? "\\\\ensuremath{\\\\" + commands.get(one.group()) + "}"
                    : "{\\\\text{$0}}");
  }
}
