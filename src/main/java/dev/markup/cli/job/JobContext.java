package dev.markup.cli.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.cases.Case;
import dev.markup.cases.CaseFinder;
import dev.markup.cli.files.Input;
import dev.markup.cli.files.Output;
import dev.markup.cli.terminal.Console;
import dev.markup.cli.terminal.TerminalText;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.driver.ProjectInput;
import dev.markup.io.Destination;
import dev.markup.io.FileProvider;
import dev.markup.options.ReadOptions;
import dev.markup.report.DiagnosticLog;
import dev.markup.report.SystemErrors;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Opens the files of one {@link Job}, reports its diagnostics and tracks its exit status. */
public final class JobContext {
  private final Console console;
  private final FileProvider files;
  private final ReadOptions options;
  private final DiagnosticLog log;
  private final Consumer<Diagnostic> printer;

  private final Consumer<String> progress;
  private final FullDisk fullDisk;

  private ExitStatus status = ExitStatus.SUCCESS;

  JobContext(JobRunner runner, Consumer<String> progress, FullDisk fullDisk) {
    this.fullDisk = fullDisk;
    this.progress = progress;
    this.console = runner.console();
    this.files = runner.files();
    this.options = runner.options();
    this.log = new DiagnosticLog(runner.strict(), runner.printer());
    this.printer = runner.printer();
  }

  /** Processes an open input. */
  public interface InputHandler<T> {
    T apply(InputStream bytes, Consumer<Diagnostic> listener) throws IOException;
  }

  /** Writes the content of an output. */
  interface OutputHandler {
    /** Returns whether the output is complete and should be committed. */
    boolean writeTo(OutputStream out) throws IOException;
  }

  ExitStatus execute(Job job) {
    try {
      job.run(this);
    } catch (RuntimeException | Error e) {
      fail(SystemErrors.crash(e, log.currentInput()));
    }
    log.finish();
    return status();
  }

  ExitStatus status() {
    return status.worse(
        log.readFailure().isPresent()
            ? ExitStatus.FATAL
            : log.hasErrors() ? ExitStatus.FAILURE : ExitStatus.SUCCESS);
  }

  public DiagnosticLog log() {
    return log;
  }

  ProjectInput documentOf(Input input) {
    Path file = input.file();
    return file == null
        ? ProjectInput.ofStream(input.name(), console.input(), input.format())
        : ProjectInput.ofFile(input.name(), file, input.format());
  }

  /** Shows a short progress message, if standard error is a terminal. */
  void showProgress(String message) {
    progress.accept(message);
  }

  /** Returns the handler's result, or empty if the input cannot be read. */
  public <T> Optional<T> open(Input input, InputHandler<T> handler) {
    Path file = input.file();
    return log.read(
        input.name(),
        options.limits().maxDiagnostics(),
        listener -> {
          try (InputStream bytes = file == null ? console.input() : files.open(file)) {
            return handler.apply(bytes, listener);
          }
        });
  }

  /** Reports an error if there are no cases at the path. */
  List<Case> findCases(Path path) {
    try {
      List<Case> cases = CaseFinder.at(path);
      if (cases.isEmpty()) {
        report(CaseFinder.noCasesError(path));
      }
      return cases;
    } catch (IOException e) {
      fail(SystemErrors.cannotReadUnder(path, e));
      return List.of();
    }
  }

  /** Returns whether the content was written and committed. */
  boolean write(Output output, OutputHandler content) {
    try (Destination destination = output.open(console)) {
      boolean isComplete = content.writeTo(destination.stream());
      if (isComplete) {
        destination.commit();
      }
      return isComplete;
    } catch (IOException e) {
      failToWrite(output.name(), e);
      return false;
    }
  }

  void failToWrite(String name, IOException cause) {
    if (FullDisk.explains(cause)) {
      status = ExitStatus.FATAL;
      fullDisk.add(name, cause);
    } else if (!SystemErrors.isClosedPipe(cause)) {
      fail(SystemErrors.cannotWrite(name, cause));
    }
  }

  public boolean write(Output output, byte[] bytes) {
    return write(
        output,
        out -> {
          out.write(bytes);
          return true;
        });
  }

  /** Prints lines to standard output. They are sanitised, since they may quote a document. */
  public void print(List<String> lines) {
    String text =
        lines.stream()
            .map(line -> TerminalText.sanitize(line) + "\n")
            .collect(Collectors.joining());
    write(Output.STANDARD, text.getBytes(UTF_8));
  }

  /** Reports a diagnostic that does not count towards any input's diagnostic limit. */
  public void report(Diagnostic diagnostic) {
    log.report(diagnostic);
  }

  /** Sets the status to failure without a diagnostic, for a job that prints its own report. */
  void markFailed() {
    status = status.worse(ExitStatus.FAILURE);
  }

  /** Reports an I/O error or a crash, as opposed to an error in a document. */
  public void fail(Diagnostic error) {
    status = ExitStatus.FATAL;
    printer.accept(error);
  }
}
