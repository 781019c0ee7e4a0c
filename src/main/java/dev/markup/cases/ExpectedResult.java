package dev.markup.cases;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A case's result in one format, and the file that it is compared with. */
interface ExpectedResult {
  Path file();

  ActualResult actual();

  /** Returns how the file differs, if it does. */
  Optional<CaseFailure> compare() throws IOException, BadCaseException;

  /**
   * Returns the change that makes the result the expected one. A partial document must never be.
   */
  default List<CaseFailure.Update> updates() {
    return actual().isComplete()
        ? List.of(CaseFailure.Update.writing(file(), actual().text()))
        : List.of();
  }
}
