package dev.markup.book.context;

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

/** Reports each problem of a book once, although a file may be included many times. */
public final class BookDiagnostics implements Reporter {
  private final Reporter reporter;
  private final Set<Object> reported = new HashSet<>();
  private int suggestionsLeft;

  BookDiagnostics(Reporter reporter, int maxShown) {
    this.reporter = reporter;
    this.suggestionsLeft = maxShown;
  }

  /** Returns " at PLACE" for a message, or nothing if the place is not known. */
  public static String at(Range place) {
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

  public void report(Code code, String message, String fix, Range range) {
    report(Diagnostic.of(code, message, fix, range));
  }

  /** Reports a list such as the index where it is repeated, or in a place that cannot hold it. */
  public void reportMisplacedList(String name, Range range) {
    report(
        Code.UNWRITABLE_ELEMENT,
        "a book has one "
            + name
            + ", outside quotes, lists, tables and notes, so this one is left out",
        "move or remove it",
        range);
  }

  /** Reports something that untrusted text may not have. */
  public void reportUntrusted(String what, Range range) {
    reportOnceInFile(
        Code.UNTRUSTED_CONTENT, what + " is left out of untrusted text, here and later", "", range);
  }

  /** Reports a message only the first time that it occurs in a file. */
  public void reportOnceInFile(Code code, String message, String fix, Range range) {
    if (reported.add(List.of(message, range.file()))) {
      report(code, message, fix, range);
    }
  }

  /**
   * Returns a fix that suggests the closest name, or else a fallback. A suggestion looks at every
   * name, so only as many are made as diagnostics are shown.
   */
  public String suggest(Supplier<List<String>> names, String written, String fallback) {
    return suggestionsLeft-- <= 0
        ? fallback
        : ClosestMatch.among(names.get(), written).map(Messages::suggestion).orElse(fallback);
  }

  /** Parses a value, and warns if it is present but invalid. */
  public <T> Optional<T> parse(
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
