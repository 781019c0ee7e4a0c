package dev.markup.cli.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.cases.Case;
import dev.markup.cases.CaseFailure;
import dev.markup.cases.CaseRunner;
import dev.markup.cases.CaseSettings;
import dev.markup.cli.files.Output;
import dev.markup.report.SystemErrors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One run of {@code markup test}: reports or updates each failing case, and prints the totals. */
public final class GoldenTestRun {
  private final CaseSettings settings;
  private final boolean isUpdate;
  private final JobContext context;
  private final List<String> report = new ArrayList<>();
  private int passed;
  private int updated;
  private int failed;

  public GoldenTestRun(CaseSettings settings, boolean isUpdate, JobContext context) {
    this.settings = settings;
    this.isUpdate = isUpdate;
    this.context = context;
  }

  public void run(List<Path> paths) {
    for (Path path : paths) {
      context.findCases(path).forEach(this::run);
    }
    report.add(
        passed + " passed, " + (isUpdate ? updated + " updated, " : "") + failed + " failed");
    context.print(report);
    if (failed > 0) {
      context.markFailed();
    }
  }

  private void run(Case golden) {
    try {
      List<CaseFailure> failures = CaseRunner.run(golden, settings, isUpdate);
      if (failures.isEmpty()) {
        passed++;
      } else if (!isUpdate || failures.stream().anyMatch(failure -> failure.updates().isEmpty())) {
        failed++;
        failures.forEach(failure -> report.addAll(failure.report()));
        report.add("");
      } else if (failures.stream()
          .flatMap(failure -> failure.updates().stream())
          .distinct()
          .allMatch(this::apply)) {
        updated++;
      } else {
        failed++;
      }
    } catch (IOException e) {
      failed++;
      context.fail(SystemErrors.cannotReadUnder(golden.file(), e));
    } catch (RuntimeException | Error e) {
      failed++;
      context.fail(SystemErrors.crash(e, golden.file().toString()));
    }
  }

  private boolean apply(CaseFailure.Update update) {
    Path file = update.file();
    String verb =
        update.content().isEmpty() ? "removed " : Files.exists(file) ? "updated " : "created ";
    boolean isDone =
        update.content().isPresent()
            ? context.write(
                new Output(file.toString(), file, false), update.content().get().getBytes(UTF_8))
            : remove(file);
    if (isDone) {
      report.add(verb + file);
    }
    return isDone;
  }

  private boolean remove(Path file) {
    try {
      Files.delete(file);
      return true;
    } catch (IOException e) {
      context.fail(SystemErrors.cannotWrite(file.toString(), e));
      return false;
    }
  }
}
