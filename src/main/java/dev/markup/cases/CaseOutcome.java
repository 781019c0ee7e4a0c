package dev.markup.cases;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.io.Destination;
import dev.markup.report.SystemErrors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * How a case has ended, after any update.
 *
 * @param failures empty if it has passed or has been updated
 * @param changes a line for each file that an update has changed
 */
public record CaseOutcome(List<CaseFailure> failures, List<String> changes) {
  /**
   * Runs a case and, if asked to, saves its results as the expected ones where all of them can be.
   */
  public static CaseOutcome of(Case golden, CaseSettings settings, boolean isUpdate)
      throws IOException {
    List<CaseFailure> failures = CaseRunner.run(golden, settings, isUpdate);
    if (!isUpdate || failures.stream().anyMatch(failure -> failure.updates().isEmpty())) {
      return new CaseOutcome(failures, List.of());
    }
    List<String> changes = new ArrayList<>();
    for (CaseFailure.Update update :
        failures.stream().flatMap(failure -> failure.updates().stream()).distinct().toList()) {
      changes.add(apply(update));
    }
    return new CaseOutcome(List.of(), changes);
  }

  public List<String> report() {
    return failures.stream().flatMap(failure -> failure.report().stream()).toList();
  }

  private static String apply(CaseFailure.Update update) throws UpdateException {
    Path file = update.file();
    try {
      if (update.content().isEmpty()) {
        Files.delete(file);
        return "removed " + file;
      }
      String verb = Files.exists(file) ? "updated " : "created ";
      Destination.write(file, update.content().get().getBytes(UTF_8));
      return verb + file;
    } catch (IOException e) {
      throw new UpdateException(SystemErrors.cannotWrite(file.toString(), e), e);
    }
  }

  /** An expected file cannot be written. */
  public static final class UpdateException extends IOException {
    private static final long serialVersionUID = 1L;
    private final transient Diagnostic diagnostic;

    UpdateException(Diagnostic diagnostic, IOException cause) {
      super(diagnostic.toString(), cause);
      this.diagnostic = diagnostic;
    }

    public Diagnostic diagnostic() {
      return diagnostic;
    }

    public IOException reason() {
      return (IOException) Objects.requireNonNull(getCause());
    }
  }
}
