package dev.markup.cli.job;

import dev.markup.cases.Case;
import dev.markup.cases.CaseFailure;
import dev.markup.cases.CaseOutcome;
import dev.markup.cases.CaseSettings;
import dev.markup.cases.JunitReport;
import dev.markup.cli.files.Output;
import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.io.FileTree;
import dev.markup.report.SystemErrors;
import dev.markup.tree.Range;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One run of {@code markup test}: runs the cases on every core, and reports them in order. */
public final class GoldenTestRun {
  private final CaseSettings settings;
  private final boolean isUpdate;
  private final List<String> report = new ArrayList<>();
  private final JunitReport junit = new JunitReport();
  private int passed;
  private int updated;
  private int failed;

  public GoldenTestRun(CaseSettings settings, boolean isUpdate) {
    this.settings = settings;
    this.isUpdate = isUpdate;
  }

  /**
   * Runs the cases at some paths.
   *
   * @param patterns if there are any, a case's path must contain one
   * @param junitXml where to write that report, or null
   */
  public ExitStatus run(
      List<Path> paths, List<String> patterns, @Nullable Output junitXml, JobRunner runner) {
    List<CaseJob> jobs = new ArrayList<>();
    ExitStatus found =
        runner.run(
            List.of(
                context ->
                    select(paths, patterns, context)
                        .forEach(golden -> jobs.add(new CaseJob(golden)))));
    ExitStatus ran = runner.run(List.copyOf(jobs));
    jobs.forEach(CaseJob::count);
    report.add(
        passed + " passed, " + (isUpdate ? updated + " updated, " : "") + failed + " failed");
    ExitStatus printed =
        runner.run(
            List.of(
                context -> {
                  context.print(report);
                  if (junitXml != null) {
                    context.write(junitXml, junit.toXml());
                  }
                }));
    return found.worse(ran).worse(printed);
  }

  private static List<Case> select(List<Path> paths, List<String> patterns, JobContext context) {
    List<Case> all = paths.stream().flatMap(path -> context.findCases(path).stream()).toList();
    Pattern wanted =
        Pattern.compile(
            patterns.stream()
                .map(glob -> Pattern.quote(glob).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q"))
                .collect(Collectors.joining("|")));
    List<Case> selected =
        all.stream()
            .filter(golden -> wanted.matcher(FileTree.withSlashes(golden.file())).find())
            .toList();
    if (selected.isEmpty() && !all.isEmpty()) {
      context.report(
          Diagnostic.of(
              Code.NO_CASES,
              "no case has " + String.join(" or ", patterns) + " in its path",
              "in a pattern, * is any text and ? is one character",
              Range.NONE));
    }
    return selected;
  }

  /** Runs one case, and keeps its outcome until all have run. */
  private final class CaseJob implements Job {
    private final Case golden;
    private CaseOutcome outcome = new CaseOutcome(List.of(), List.of());
    private @Nullable Diagnostic error;
    private Duration time = Duration.ZERO;

    CaseJob(Case golden) {
      this.golden = golden;
    }

    @Override
    public void run(JobContext context) {
      long start = System.nanoTime();
      try {
        outcome = CaseOutcome.of(golden, settings, isUpdate);
      } catch (CaseOutcome.UpdateException e) {
        error = e.diagnostic();
        context.failToWrite(error.range().file(), e.reason());
      } catch (IOException e) {
        error = SystemErrors.cannotReadUnder(golden.file(), e);
        context.fail(error);
      } catch (RuntimeException | Error e) {
        error = SystemErrors.crash(e, golden.file().toString());
        context.fail(error);
      }
      time = Duration.ofNanos(System.nanoTime() - start);
      // The two sides of each failure would stay in memory to the end.
      outcome =
          new CaseOutcome(
              outcome.failures().stream()
                  .map(failure -> new CaseFailure(failure.report(), List.of()))
                  .toList(),
              outcome.changes());
      if (!outcome.failures().isEmpty()) {
        context.markFailed();
      }
    }

    void count() {
      if (error != null) {
        failed++;
        junit.addError(golden, time, error);
        return;
      }
      junit.add(golden, time, outcome.report());
      if (!outcome.failures().isEmpty()) {
        failed++;
        report.addAll(outcome.report());
        report.add("");
      } else if (outcome.changes().isEmpty()) {
        passed++;
      } else {
        updated++;
        report.addAll(outcome.changes());
      }
    }
  }
}
