package dev.markup.golden;

import dev.markup.cases.Case;
import dev.markup.cases.CaseFailure;
import dev.markup.cases.CaseRunner;
import dev.markup.cases.CaseSettings;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;

/** An input, and the expected results in the files next to it. */
public final class GoldenCase {
  private final String name;
  private final Case golden;
  private final CaseSettings settings;

  GoldenCase(String name, Case golden, CaseSettings settings) {
    this.name = name;
    this.golden = golden;
    this.settings = settings;
  }

  /** Returns the input's path relative to the folder of cases, with {@code /} as the separator. */
  public String name() {
    return name;
  }

  /**
   * Runs the case.
   *
   * @throws AssertionError if the result is not the expected one, or none is expected
   * @throws IOException if one of its files cannot be read
   * @throws IllegalStateException if it needs an optional dependency that is missing
   */
  public void verify() throws IOException {
    List<CaseFailure> failures = CaseRunner.run(golden, settings, false);
    if (!failures.isEmpty()) {
      throw new AssertionError(
          failures.stream()
              .flatMap(failure -> failure.report().stream())
              .collect(Collectors.joining("\n")));
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
