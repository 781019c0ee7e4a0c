package dev.markup.golden;

import dev.markup.cases.Case;
import dev.markup.cases.CaseOutcome;
import dev.markup.cases.CaseSettings;
import java.io.IOException;
import java.net.URI;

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
   * Runs the case. If the system property {@code markup.update} is {@code true}, it saves the
   * actual results as the expected ones, and prints which files it has changed.
   *
   * @throws AssertionError if the result is not the expected one, or none is expected
   * @throws IOException if one of its files cannot be read
   * @throws IllegalStateException if it needs an optional dependency that is missing
   */
  public void verify() throws IOException {
    CaseOutcome outcome = CaseOutcome.of(golden, settings, Boolean.getBoolean("markup.update"));
    outcome.changes().forEach(System.out::println);
    if (!outcome.failures().isEmpty()) {
      throw AssertionErrors.of(outcome);
    }
  }

  /**
   * Returns the input's location. As the source of a dynamic test, it lets reports name the case,
   * and an IDE open it.
   */
  public URI uri() {
    return golden.file().toUri();
  }

  @Override
  public String toString() {
    return name;
  }
}
