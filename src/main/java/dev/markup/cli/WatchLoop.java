package dev.markup.cli;

import dev.markup.cli.args.Project;
import dev.markup.cli.files.FileNames;
import dev.markup.cli.files.UsageException;
import dev.markup.cli.job.ExitStatus;
import dev.markup.cli.job.JobRunner;
import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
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
    List<Diagnostic> diagnostics = new ArrayList<>();
    build(diagnostics);
    return diagnostics;
  }

  /**
   * Returns only when the thread is interrupted. The listener gets the diagnostics of each build.
   */
  ExitStatus follow(Consumer<List<Diagnostic>> listener) {
    try {
      while (true) {
        // The launcher's options suit one short run, and would keep hundreds of megabytes of
        // garbage.
        System.gc();
        watcher.awaitChange();
        List<Diagnostic> diagnostics = new ArrayList<>();
        try {
          build(diagnostics);
        } catch (UsageException e) {
          fail(
              Diagnostic.of(Code.BAD_CONFIG, String.valueOf(e.getMessage()), "", Range.NONE),
              diagnostics);
        }
        listener.accept(diagnostics);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return ExitStatus.SUCCESS;
    }
  }

  private void build(List<Diagnostic> diagnostics) throws UsageException {
    long start = System.nanoTime();
    ExitStatus status;
    try {
      status =
          build.run(
              runner.withFiles(watcher).withPrinter(runner.printer().andThen(diagnostics::add)));
    } catch (Project.BadConfigurationException reported) {
      status = reported.status();
    } finally {
      watchFolders();
    }
    if (status == ExitStatus.SUCCESS) {
      // A build that fails may stop before the file in which the mistake will be fixed.
      watcher.forgetUnused();
    }
    String outcome =
        status == ExitStatus.SUCCESS
            ? "Built in " + TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start) + " ms"
            : "The build has errors";
    runner.run(
        List.of(
            context -> context.print(List.of(outcome + ". Watching for changes; Ctrl-C stops."))));
  }

  /** This follows the build, which may itself have written into them. */
  private void watchFolders() {
    for (Path top : operands.stream().filter(Files::isDirectory).toList()) {
      watcher.watchFolder(top);
      FileTree.filesBelow(
          top,
          folder -> {
            watcher.watchFolder(folder);
            return true;
          });
    }
  }

  private void fail(Diagnostic error, List<Diagnostic> diagnostics) {
    runner.printer().accept(error);
    diagnostics.add(error);
  }
}
