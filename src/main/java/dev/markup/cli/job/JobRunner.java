package dev.markup.cli.job;

import dev.markup.cli.terminal.Console;
import dev.markup.cli.terminal.ProgressLine;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.io.FileProvider;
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

/**
 * Runs jobs on every core, and shows their diagnostics in the order of the jobs.
 *
 * @param files supplies every file that the jobs read
 */
public record JobRunner(
    Console console,
    FileProvider files,
    ReadOptions options,
    boolean strict,
    Consumer<Diagnostic> printer) {
  private static final long BASE_STACK = 2 << 20;
  private static final long STACK_PER_LEVEL = 4 << 10;
  private static final long MAX_STACK = 1 << 30;

  private record RunningJob(
      Future<ExitStatus> status, List<Diagnostic> buffered, FullDisk fullDisk) {}

  public static JobRunner of(Console console, boolean strict, Consumer<Diagnostic> printer) {
    return new JobRunner(console, FileProvider.DISK, ReadOptions.defaults(), strict, printer);
  }

  public JobRunner withOptions(ReadOptions others) {
    return new JobRunner(console, files, others, strict, printer);
  }

  public JobRunner withFiles(FileProvider provider) {
    return new JobRunner(console, provider, options, strict, printer);
  }

  public JobRunner withPrinter(Consumer<Diagnostic> other) {
    return new JobRunner(console, files, options, strict, other);
  }

  public ExitStatus run(List<Job> jobs) {
    ExecutorService pool =
        Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors(), this::newThread);
    ProgressLine progress = new ProgressLine(console);
    Consumer<Diagnostic> sink = diagnostic -> progress.printAbove(() -> printer.accept(diagnostic));
    try {
      Queue<RunningJob> running = new ArrayDeque<>();
      for (Job job : jobs) {
        List<Diagnostic> buffered = new ArrayList<>();
        FullDisk fullDisk = new FullDisk();
        // The first job's diagnostics come first anyway, so they need no buffering.
        JobContext context =
            new JobContext(
                withPrinter(running.isEmpty() ? sink : buffered::add),
                jobs.size() == 1 ? progress::update : message -> {},
                fullDisk);
        var status = pool.submit(() -> context.execute(job));
        running.add(new RunningJob(status, buffered, fullDisk));
      }
      return reportInOrder(running, sink, progress);
    } finally {
      progress.finish();
      pool.shutdown();
    }
  }

  /** Prints a line on standard output. */
  public void print(String line) {
    run(List.of(context -> context.print(List.of(line))));
  }

  private static ExitStatus reportInOrder(
      Queue<RunningJob> running, Consumer<Diagnostic> sink, ProgressLine progress) {
    int count = running.size();
    ExitStatus worst = ExitStatus.SUCCESS;
    FullDisk fullDisk = new FullDisk();
    for (RunningJob job = running.poll(); job != null; job = running.poll()) {
      if (count > 1) {
        progress.update("file " + (count - running.size()) + " of " + count);
      }
      worst = worst.worse(await(job.status));
      job.buffered.forEach(sink);
      fullDisk.addAll(job.fullDisk);
    }
    fullDisk.error().ifPresent(sink);
    return worst;
  }

  /** A job reports its own failures, and nothing interrupts the main thread. */
  private static ExitStatus await(Future<ExitStatus> job) {
    try {
      return job.get();
    } catch (ExecutionException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Trees are built and written by recursion, so the stack grows with the nesting limit. */
  private Thread newThread(Runnable work) {
    long stack = Math.min(BASE_STACK + STACK_PER_LEVEL * options.limits().maxDepth(), MAX_STACK);
    return new Thread(null, work, "markup-worker", stack);
  }
}
