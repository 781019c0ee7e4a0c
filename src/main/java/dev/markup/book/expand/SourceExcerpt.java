package dev.markup.book.expand;

import dev.markup.book.context.BookDiagnostics;
import dev.markup.diagnostic.Code;
import dev.markup.read.WholeText;
import dev.markup.report.Messages;
import dev.markup.text.LineRanges;
import dev.markup.tree.Element;
import dev.markup.tree.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The part of a source file that an {@code include} shows as a listing. */
public final class SourceExcerpt {
  /**
   * The attribute of a listing whose language is only the extension of its file. No markup can
   * write it.
   */
  public static final String IMPLIED = "implied language";

  private static final Set<String> SELECTING = Set.of("src", "lines", "region");
  private static final Set<String> ASKING =
      Set.of("lines", "region", "language", "numbers", "mark");

  /** A comment that starts or ends a region. */
  private static final Pattern MARKER =
      Pattern.compile(
          "\\W{0,200}+(?:(?:REM|dnl) +)?(?:8<-{3,}+|ANCHOR(_END)?:)(?:[ \\t]*+(\\w(?:[\\w.:/-]{0,100}\\w)?))?\\W{0,200}",
          Pattern.UNICODE_CHARACTER_CLASS);

  private final Element include;
  private final BookDiagnostics diagnostics;

  SourceExcerpt(Element include, BookDiagnostics diagnostics) {
    this.include = include;
    this.diagnostics = diagnostics;
  }

  /** Returns the names of the regions that a file's lines mark. */
  public static List<String> regionsIn(Stream<String> lines) {
    return lines
        .map(MARKER::matcher)
        .filter(Matcher::matches)
        .filter(SourceExcerpt::isStart)
        .map(marker -> marker.group(2))
        .distinct()
        .toList();
  }

  private static boolean isStart(Matcher marker) {
    return marker.group(1) == null && marker.group(2) != null;
  }

  /** Returns whether an include wants a listing, even of a file that is a document. */
  static boolean isAskedFor(Element include) {
    return !Collections.disjoint(include.attributes().keySet(), ASKING);
  }

  public static boolean hasImpliedLanguage(Element listing) {
    return listing.attributes().containsKey(IMPLIED);
  }

  static Element listing(Element include, String extension, Text code) {
    Element listing =
        Nodes.withoutAttributes(include, SELECTING).withTag("pre").withChildren(List.of(code));
    return listing.attribute("language").isEmpty() && extension.matches("\\w+")
        ? listing.withAttribute("language", extension).withAttribute(IMPLIED, "true")
        : listing;
  }

  /**
   * If the file has nothing of what is asked for, this is all of it. With a region, lines are
   * counted in that.
   */
  Text textOf(WholeText file) {
    List<String> all = file.text().lines().toList();
    List<String> region =
        include.attribute("region").map(name -> region(all, name.strip())).orElse(all);
    List<String> lines =
        diagnostics
            .parse(
                include.attribute("lines"),
                LineRanges::parse,
                LineRanges.DESCRIPTION,
                include.range())
            .map(ranges -> lines(region, ranges))
            .orElse(region);
    List<String> shown =
        lines.stream()
            .filter(line -> !MARKER.matcher(line).matches())
            .dropWhile(String::isBlank)
            .toList();
    return new Text(
        String.join("\n", withoutIndentation(shown)).stripTrailing(), file.all().range());
  }

  private List<String> lines(List<String> lines, LineRanges ranges) {
    List<String> chosen =
        IntStream.rangeClosed(1, lines.size())
            .filter(ranges::contains)
            .mapToObj(number -> lines.get(number - 1))
            .toList();
    if (!ranges.isWithin(1, lines.size())) {
      warn(
          "there are only "
              + lines.size()
              + " lines to choose from, so "
              + (chosen.isEmpty() ? "all are shown" : "the listing ends early"),
          "correct the numbers");
    }
    return chosen.isEmpty() ? lines : chosen;
  }

  /** Regions can nest or overlap, and one name can be used for several pieces. */
  private List<String> region(List<String> lines, String wanted) {
    List<String> chosen = new ArrayList<>();
    boolean isFound = false;
    Set<String> open = new HashSet<>();
    Deque<String> nested = new ArrayDeque<>();
    for (String line : lines) {
      Matcher marker = MARKER.matcher(line);
      if (!marker.matches()) {
        chosen.addAll(open.contains(wanted) ? List.of(line) : List.of());
      } else if (!isStart(marker)) {
        open.remove(marker.group(2) == null ? nested.poll() : marker.group(2));
      } else {
        isFound |= marker.group(2).equals(wanted);
        open.add(marker.group(2));
        if (line.contains("8<")) {
          nested.push(marker.group(2));
        }
      }
    }
    if (!isFound) {
      warn(
          "the file has no region " + Messages.shown(wanted) + ", so all of it is shown",
          diagnostics.suggest(
              () -> regionsIn(lines.stream()),
              wanted,
              "mark it with the comments 8<--- NAME and 8<----"));
      return lines;
    } else if (open.contains(wanted)) {
      warn(
          "the region " + Messages.shown(wanted) + " never ends, so it runs to the end of the file",
          "end it with 8<---- or ANCHOR_END: NAME");
    }
    return chosen;
  }

  private static List<String> withoutIndentation(List<String> lines) {
    String common =
        lines.stream()
            .filter(line -> !line.isBlank())
            .map(line -> line.substring(0, line.length() - line.stripLeading().length()))
            .reduce(
                (one, other) ->
                    one.equals(other)
                        ? one
                        : one.substring(0, Arrays.mismatch(one.toCharArray(), other.toCharArray())))
            .orElse("");
    return lines.stream()
        .map(line -> line.isBlank() ? "" : line.substring(common.length()))
        .toList();
  }

  private void warn(String message, String fix) {
    diagnostics.report(Code.BAD_EXCERPT, message, fix, include.range());
  }
}
