package dev.markup.cli;

import dev.markup.cli.args.BadConfigurationException;
import dev.markup.cli.files.FileNames;
import dev.markup.cli.files.UsageException;
import dev.markup.cli.job.ExitStatus;
import dev.markup.cli.job.JobRunner;
import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.formats.Formats;
import dev.markup.io.FileTree;
import dev.markup.io.FileWatcher;
import dev.markup.tree.Range;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Runs a build, and runs it again whenever a file that it has asked for changes. */
final class WatchLoop {
  private final JobRunner runner;
  private final List<Path> operands;
  private final Build build;
  private final FileWatcher watcher = new FileWatcher();

  /** All of a command's work, from reading the configuration on. */
  @FunctionalInterface
  interface Build {
    ExitStatus run(JobRunner runner) throws UsageException;
  }

  WatchLoop(JobRunner runner, List<String> files, Build build) throws UsageException {
    this.runner = runner;
    this.operands = FileNames.paths(files);
    this.build = build;
    for (Path file : operands) {
      if (file.toString().equals("-") || !(Files.isRegularFile(file) || Files.isDirectory(file))) {
        throw new UsageException("there is no file " + file + " to watch");
      }
    }
  }

  /** Builds, and returns the diagnostics. Only here does a mistake in the arguments end the run. */
  List<Diagnostic> start() throws UsageException {
    return build(true);
  }

  /**
   * Returns only when the thread is interrupted. The listener gets the diagnostics of each build.
   */
  ExitStatus follow(Consumer<List<Diagnostic>> listener) throws UsageException {
    try {
      while (true) {
        // The launcher's options suit one short run, and would keep hundreds of megabytes of
        // garbage.
        System.gc();
        watcher.awaitChange();
        listener.accept(build(false));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return ExitStatus.SUCCESS;
    }
  }

  private List<Diagnostic> build(boolean isFirst) throws UsageException {
    List<Diagnostic> diagnostics = new ArrayList<>();
    Consumer<Diagnostic> printer = runner.printer().andThen(diagnostics::add);
    long start = System.nanoTime();
    ExitStatus status;
    try {
      status = build.run(runner.withFiles(watcher).withPrinter(printer));
    } catch (BadConfigurationException reported) {
      status = reported.status();
    } catch (UsageException e) {
      if (isFirst) {
        throw e;
      }
      printer.accept(
          Diagnostic.of(Code.BAD_CONFIG, String.valueOf(e.getMessage()), "", Range.NONE));
      status = ExitStatus.FATAL;
    }
    if (status == ExitStatus.SUCCESS) {
      // A build that fails may stop before the file in which the mistake will be fixed.
      watcher.forgetUnused();
    }
    String outcome =
        status == ExitStatus.SUCCESS
            ? "Built in " + TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start) + " ms"
            : "The build has errors";
    runner.print(outcome + ". Watching for changes; Ctrl-C stops.");
    return diagnostics;
  }

  /**
   * Builds again when a document comes or goes below an operand, except in the folder of the
   * outputs.
   */
  void watchFolders(Path outputs) {
    Path skipped = FileTree.resolved(outputs);
    for (Path top : operands.stream().filter(Files::isDirectory).toList()) {
      watcher.watch(
          () ->
              FileTree.filesBelow(top, folder -> !FileTree.resolved(folder).equals(skipped))
                  .stream()
                  .filter(
                      file ->
                          Formats.INPUT
                              .withExtension(FileTree.extension(file.toString()))
                              .isPresent())
                  .toList());
    }
  }
}
