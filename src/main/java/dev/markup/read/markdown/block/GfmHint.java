package dev.markup.read.markdown.block;

import dev.markup.read.markdown.syntax.LineSlice;
import dev.markup.read.markdown.syntax.MarkdownDiagnostics;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the first line that plainly means GitHub's Markdown. */
final class GfmHint {
  private static final Pattern TASK = Pattern.compile(" *+[-+*] \\[[ xX]] ");
  private static final Pattern ALERT =
      Pattern.compile("> ?\\[!(?:NOTE|TIP|IMPORTANT|WARNING|CAUTION)]");
  private static final Pattern CODE = Pattern.compile("`[^`]*+`");
  private static final Pattern STRUCK = Pattern.compile("(?<!~)~~[^~\\s][^~]*+(?<!\\s)~~");

  private GfmHint() {}

  static void check(List<LineSlice> lines, MarkdownDiagnostics diagnostics) {
    boolean isInFence = false;
    for (LineSlice line : lines) {
      String text = line.text();
      if (text.startsWith("```", line.indent()) || text.startsWith("~~~", line.indent())) {
        isInFence = !isInFence;
      } else if (!isInFence && !line.isIndented()) {
        String construct = constructIn(text, line.first());
        if (construct != null) {
          diagnostics.meansGfm(line, construct);
          return;
        }
      }
    }
  }

  private static @Nullable String constructIn(String text, int first) {
    if ("-+*".indexOf(first) >= 0 && TASK.matcher(text).lookingAt()) {
      return "a task list";
    } else if (first == '>' && ALERT.matcher(text).lookingAt()) {
      return "an alert";
    } else if (first == '|'
        && CODE.matcher(text).results().anyMatch(code -> code.group().contains("\\|"))) {
      return "an escaped bar in a cell's code";
    }
    return text.indexOf('~') >= 0 && STRUCK.matcher(CODE.matcher(text).replaceAll("")).find()
        ? "struck text"
        : null;
  }
}
