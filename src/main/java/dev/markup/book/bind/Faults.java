package dev.markup.book.bind;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.report.ClosestMatch;
import dev.markup.report.Messages;
import dev.markup.report.Reporter;
import dev.markup.tree.Range;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** Reports each fault of a book once, although a file may be included many times. */
final class Faults implements Reporter {
  private final Reporter reporter;
  private final Set<Object> reported = new HashSet<>();
  private int guessesLeft;

  Faults(Reporter reporter, int mostShown) {
    this.reporter = reporter;
    this.guessesLeft = mostShown;
  }

  /** Returns the words that add another place to a message, if it is known. */
  static String at(Range place) {
    return place.hasPosition() ? " at " + place : "";
  }

  @Override
  public void report(Diagnostic diagnostic) {
    if (reported.add(diagnostic)) {
      reporter.report(diagnostic);
    }
  }

  @Override
  public void reportCharacter(Diagnostic diagnostic, char character) {
    if (reported.add(diagnostic)) {
      reporter.reportCharacter(diagnostic, character);
    }
  }

  void report(Code code, String message, String fix, Range range) {
    report(Diagnostic.of(code, message, fix, range));
  }

  /** Reports what would say nothing new the second time in a file. */
  void reportOnceInFile(Code code, String message, String fix, Range range) {
    if (reported.add(List.of(message, range.file()))) {
      report(code, message, fix, range);
    }
  }

  /**
   * Returns a fix that offers the nearest name, or else another. A guess looks at every name, so
   * only as many are made as diagnostics are shown.
   */
  String suggest(Supplier<List<String>> names, String written, String otherwise) {
    return guessesLeft-- <= 0
        ? otherwise
        : ClosestMatch.among(names.get(), written).map(Messages::suggestion).orElse(otherwise);
  }

  /** Returns what a parser makes of a value, and warns if it makes nothing of it. */
  <T> Optional<T> checked(
      Optional<String> value, Function<String, Optional<T>> parser, String kind, Range range) {
    Optional<T> parsed = value.flatMap(parser);
    if (value.isPresent() && parsed.isEmpty()) {
      report(
          Code.BAD_VALUE,
          Messages.quoted(value.get()) + " is not " + kind + ", and is ignored",
          "",
          range);
    }
    return parsed;
  }
}
