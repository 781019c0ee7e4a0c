package dev.markup.cli.job;

import dev.markup.cli.terminal.Console;
import dev.markup.cli.terminal.ProgressLine;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.options.ReadOptions;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;

/** Runs jobs on every core, and shows their diagnostics in the order of the jobs. */
public final class JobRunner {
  private static final long BASE_STACK = 2 << 20;
  private static final long STACK_PER_LEVEL = 4 << 10;
  private static final long MOST_STACK = 1 << 30;

  private final Console console;
  private final ReadOptions options;
  private final boolean strict;
  private final Consumer<Diagnostic> printer;

  private record Running(Future<ExitStatus> status, List<Diagnostic> heldBack) {}

  public JobRunner(
      Console console, ReadOptions options, boolean strict, Consumer<Diagnostic> printer) {
    this.console = console;
    this.options = options;
    this.strict = strict;
    this.printer = printer;
  }

  public ExitStatus run(List<Job> jobs) {
    ExecutorService pool =
        Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors(), this::newThread);
    ProgressLine progress = new ProgressLine(console);
    Consumer<Diagnostic> shown = found -> progress.around(() -> printer.accept(found));
    try {
      Queue<Running> running = new ArrayDeque<>();
      for (Job job : jobs) {
        List<Diagnostic> heldBack = new ArrayList<>();
        // No job is shown before the first, so it need not wait.
        JobContext context =
            new JobContext(
                console,
                options,
                strict,
                running.isEmpty() ? shown : heldBack::add,
                jobs.size() == 1 ? progress::say : words -> {});
        var status = pool.submit(() -> context.perform(job));
        running.add(new Running(status, heldBack));
      }
      return showInOrder(running, shown, progress);
    } finally {
      progress.finish();
      pool.shutdown();
    }
  }

  private static ExitStatus showInOrder(
      Queue<Running> running, Consumer<Diagnostic> shown, ProgressLine progress) {
    int count = running.size();
    ExitStatus worst = ExitStatus.DONE;
    for (Running job = running.poll(); job != null; job = running.poll()) {
      if (count > 1) {
        progress.say("file " + (count - running.size()) + " of " + count);
      }
      worst = worst.worse(outcomeOf(job.status));
      job.heldBack.forEach(shown);
    }
    return worst;
  }

  /** A job reports its own failures, and nothing interrupts the main thread. */
  private static ExitStatus outcomeOf(Future<ExitStatus> job) {
    try {
      return job.get();
    } catch (ExecutionException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Trees are built and written by recursion, so the stack grows with the nesting limit. */
  private Thread newThread(Runnable work) {
    long stack = Math.min(BASE_STACK + STACK_PER_LEVEL * options.limits().maxDepth(), MOST_STACK);
    return new Thread(null, work, "markup-worker", stack);
  }
}
