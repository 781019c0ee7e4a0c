package dev.markup.book.math;

import dev.markup.text.Whitespace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The text of a formula or of a macro, made fit to stand inside any display: without comments,
 * labels and tag, and with inner environments. Only MathJax parses it.
 *
 * @param labels the names that {@code \label} gave
 * @param tag the number that {@code \tag} gave, or an empty string
 */
public record TexSource(String tex, List<String> labels, String tag) {
  /** A command, with the name of its environment if it has one. */
  private static final Pattern WORD =
      Pattern.compile("(?s)\\\\(?:(begin|end)\\s*\\{([a-zA-Z*]+)}|([a-zA-Z]+)|.)");

  private static final Pattern COMMENT = Pattern.compile("(?s)(\\\\.)|%[^\\n]*\\n?");
  private static final Pattern NAMING =
      Pattern.compile("(?s)\\\\(label|tag)\\s*\\{([^{}\\\\$]+)}|\\\\.");

  private static final Pattern HOLDS_ROWS = Pattern.compile("\\\\(begin|substack|displaylines)");

  /** An environment that makes a display of its own, and its like for use inside one. */
  private static final Map<String, String> INNER =
      Map.of(
          "align",
          "aligned",
          "flalign",
          "aligned",
          "alignat",
          "alignedat",
          "gather",
          "gathered",
          "multline",
          "multlined");

  /** Only in a display do a label and a tag have a meaning. */
  public static TexSource of(String written, boolean isDisplay) {
    String tex = COMMENT.matcher(written).replaceAll(found -> found.group(1) == null ? " " : "$1");
    List<String> labels = new ArrayList<>();
    List<String> tags = new ArrayList<>();
    tex =
        NAMING
            .matcher(tex)
            .replaceAll(
                found -> {
                  if (!isDisplay
                      || found.group(1) == null
                      || (found.group(1).equals("tag") && !tags.isEmpty())) {
                    return "$0";
                  }
                  (found.group(1).equals("tag") ? tags : labels)
                      .add(Whitespace.single(found.group(2)).strip());
                  return " ";
                });
    tex = WORD.matcher(tex).replaceAll(TexSource::innerEnvironment);
    if (isDisplay && tex.contains("\\\\") && !HOLDS_ROWS.matcher(tex).find()) {
      // LaTeX and MathJax would run the rows together.
      tex =
          "\\begin{%1$s} %2$s \\end{%1$s}"
              .formatted(tex.replace("\\&", "").contains("&") ? "aligned" : "gathered", tex);
    }
    // The last space may be a command.
    String trimmed = Whitespace.single(tex).stripLeading();
    return new TexSource(
        trimmed.endsWith("\\ ") ? trimmed : trimmed.stripTrailing(), labels, String.join("", tags));
  }

  /** Returns each command as {@code \name}, and each environment as <code>{name}</code>. */
  List<String> words() {
    return WORD.matcher(tex)
        .results()
        .map(word -> word.group(1) == null ? word.group() : "{" + word.group(2) + "}")
        .distinct()
        .toList();
  }

  /** Returns the highest number that follows a {@code #}. */
  int parameterCount() {
    return Pattern.compile("(?s)\\\\.|#([1-9])")
        .matcher(tex)
        .results()
        .mapToInt(found -> found.group(1) == null ? 0 : Integer.parseInt(found.group(1)))
        .max()
        .orElse(0);
  }

  /** Returns the text with the name of each command changed. */
  String renamed(UnaryOperator<String> newName) {
    return WORD.matcher(tex)
        .replaceAll(word -> word.group(3) == null ? "$0" : "\\\\" + newName.apply(word.group(3)));
  }

  private static String innerEnvironment(MatchResult word) {
    String name = word.group(1) == null ? "" : word.group(2).replace("*", "");
    return switch (name) {
      case "equation", "displaymath" -> " ";
      case "eqnarray" -> word.group(1).equals("begin") ? "\\\\begin{array}{rcl}" : "\\\\end{array}";
      default -> INNER.containsKey(name) ? "\\\\$1{" + INNER.get(name) + "}" : "$0";
    };
  }
}
