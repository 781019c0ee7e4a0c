package dev.markup;

import dev.markup.options.Limits;
import dev.markup.options.ReadOptions;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Random input for the property tests. Each word in it is unlike the others. */
public final class Samples {
  private static final Pattern WORD = Pattern.compile("W\\d+w");
  private static final List<String> PIECES =
      List.of(
          "W",
          "W",
          "W",
          "W ",
          " W",
          "\n",
          "\n",
          "\n\n",
          "\n\n",
          "\r",
          "\r\n",
          " ",
          "  ",
          "   ",
          "\t",
          "\f",
          "\n  ",
          "\n    ",
          "\n\n  ",
          "\n\n   ",
          "\n  - ",
          "\n  # ",
          "\n      - ",
          "- ",
          "# ",
          "* ",
          "**",
          "\n  % ",
          " %\n",
          "%",
          "## a",
          "\n## b\n",
          " ##.\n",
          "\n##.\n",
          "§",
          "\n\n§\n\n",
          "\\",
          "\\i{",
          "\\b<",
          "\\note{",
          "\\note<",
          "\\c++{",
          "{",
          "}",
          "}",
          "<",
          ">",
          "[",
          "]",
          "|",
          "\n[",
          "] <",
          ">\n",
          "`",
          "&",
          "\u00a0",
          "\0",
          "é",
          "🦉",
          "\ud800");

  private Samples() {}

  /** Returns any text at all, rich in what means something to Markup. */
  public static Arbitrary<String> documents() {
    return madeOf(PIECES);
  }

  /** Like {@link #writableDocuments}, with the syntax of edition 2. */
  public static Arbitrary<String> edition2Documents() {
    List<String> added =
        List.of(
            "$",
            "$W$",
            "$5",
            "\n$$\n",
            "\n```\n",
            "\n```c [a]\n",
            "`W`",
            "\n| ",
            " | ",
            " |\n",
            "|\n|-|:-:|\n|",
            "\n\n| W | W |\n",
            "\\i[a=W]{",
            "\\i[a=\"",
            "\"]{",
            "\n## a[b]\n");
    return writable(madeOf(Stream.of(PIECES, added, added).flatMap(List::stream).toList()));
  }

  /** Returns text made of some pieces, in which each W stands for a word. */
  public static Arbitrary<String> madeOf(List<String> pieces) {
    return Arbitraries.of(pieces).list().ofMaxSize(60).map(Samples::numberWords);
  }

  /**
   * Returns documents whose recovered trees Markup can say. That rules out characters that no file
   * can hold, and a blank before a closer that also ends an unclosed section.
   */
  public static Arbitrary<String> writableDocuments() {
    return writable(documents());
  }

  private static Arbitrary<String> writable(Arbitrary<String> documents) {
    return documents
        .map(text -> text.replaceAll("[\0\ud800]", "?"))
        .filter(text -> !text.matches("(?s).*## .*[ \t\f][}>].*"));
  }

  public static Arbitrary<ReadOptions> options() {
    Arbitrary<Boolean> mostlyOn = Arbitraries.of(List.of(true, true, true, false));
    return Combinators.combine(
            mostlyOn, mostlyOn, Arbitraries.of(true, false), Arbitraries.of(1, 3, 100))
        .as(
            (links, extensions, backticks, depth) ->
                ReadOptions.defaults()
                    .withLinks(links)
                    .withExtensions(extensions)
                    .withBackticks(backticks)
                    .withLimits(Limits.defaults().withMaxDepth(depth)));
  }

  /** Returns the words of a sample that a text holds, in order. */
  public static List<String> words(String text) {
    return WORD.matcher(text).results().map(MatchResult::group).toList();
  }

  private static String numberWords(List<String> pieces) {
    StringBuilder text = new StringBuilder();
    for (String piece : pieces) {
      text.append(piece.replace("W", "W" + text.length() + "w"));
    }
    return text.toString();
  }
}
