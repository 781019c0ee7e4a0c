package dev.markup.golden;

import dev.markup.cases.CaseFailure;
import dev.markup.cases.CaseOutcome;
import dev.markup.io.Library;
import java.util.Optional;
import org.opentest4j.AssertionFailedError;

/**
 * Makes the error of a case that fails. With JUnit, it has the two sides for an IDE's diff view.
 */
final class AssertionErrors {
  private AssertionErrors() {}

  static AssertionError of(CaseOutcome outcome) {
    String message = String.join("\n", outcome.report());
    Optional<CaseFailure.Sides> sides =
        outcome.failures().stream()
            .flatMap(failure -> failure.sides().stream())
            .reduce((first, last) -> last);
    return sides.isPresent() && Library.OPENTEST4J.isPresent()
        ? WithSides.of(message, sides.get())
        : new AssertionError(message);
  }

  /** Loaded only if the library is there. */
  private static final class WithSides {
    static AssertionError of(String message, CaseFailure.Sides sides) {
      Library.OPENTEST4J.require("a diff");
      return new AssertionFailedError(message, sides.expected(), sides.actual());
    }
  }
}
