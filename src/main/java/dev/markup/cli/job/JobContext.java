package dev.markup.cli.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.cases.Case;
import dev.markup.cli.files.Input;
import dev.markup.cli.files.Output;
import dev.markup.cli.terminal.Console;
import dev.markup.cli.terminal.TerminalText;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.driver.Pipeline;
import dev.markup.io.Destination;
import dev.markup.io.FileProvider;
import dev.markup.io.Workspace;
import dev.markup.options.ReadOptions;
import dev.markup.report.DiagnosticCap;
import dev.markup.report.Diagnostics;
import dev.markup.report.SystemErrors;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Opens the files of one {@link Job}, reports its diagnostics and tracks its exit status. */
public final class JobContext {
  private final Console console;
  private final FileProvider files;
  private final ReadOptions options;
  private final boolean strict;
  private final Consumer<Diagnostic> printer;
  private final List<DiagnosticCap> caps = new ArrayList<>();
  private final Consumer<String> progress;
  private final FullDisk fullDisk;

  private ExitStatus status = ExitStatus.SUCCESS;
  private String currentName = "";

  JobContext(JobRunner runner, Consumer<String> progress, FullDisk fullDisk) {
    this.fullDisk = fullDisk;
    this.progress = progress;
    this.console = runner.console();
    this.files = runner.files();
    this.options = runner.options();
    this.strict = runner.strict();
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
      fail(SystemErrors.crash(e, currentName));
    }
    // A writer that buffers the whole document warns after the inputs are closed.
    caps.forEach(DiagnosticCap::finish);
    return status;
  }

  Workspace workspace(Optional<Path> root, @Nullable Path output) {
    return new Workspace(files, root.orElse(null), output);
  }

  Pipeline.Input pipelineInput(Input input, InputStream bytes, Consumer<Diagnostic> listener) {
    return new Pipeline.Input(input.name(), input.format(), options, bytes, listener);
  }

  /** Shows a short progress message, if standard error is a terminal. */
  void showProgress(String message) {
    progress.accept(message);
  }

  /** Returns the handler's result, or empty if the input cannot be read. */
  public <T> Optional<T> open(Input input, InputHandler<T> handler) {
    return open(input, workspace(options.root(), null), handler);
  }

  <T> Optional<T> open(Input input, Workspace workspace, InputHandler<T> handler) {
    currentName = input.name();
    DiagnosticCap cap = new DiagnosticCap(options.limits().maxDiagnostics(), printer);
    caps.add(cap);
    try (InputStream bytes = input.open(console, workspace)) {
      return Optional.of(handler.apply(bytes, diagnostic -> emit(diagnostic, cap)));
    } catch (IOException e) {
      fail(SystemErrors.cannotRead(input.name(), e));
      return Optional.empty();
    } finally {
      cap.finish();
    }
  }

  /** Reports an error if there are no cases at the path. */
  List<Case> findCases(Path path) {
    try {
      List<Case> cases = Case.at(path);
      if (cases.isEmpty()) {
        report(Case.noCasesError(path));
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
    emit(diagnostic, printer);
  }

  /** Sets the status to failure without a diagnostic, for a job that prints its own report. */
  void markFailed() {
    status = status.worse(ExitStatus.FAILURE);
  }

  ExitStatus status() {
    return status;
  }

  /** Reports an I/O error or a crash, as opposed to an error in a document. */
  public void fail(Diagnostic error) {
    status = ExitStatus.FATAL;
    printer.accept(error);
  }

  private void emit(Diagnostic diagnostic, Consumer<Diagnostic> sink) {
    Diagnostic effective = strict ? Diagnostics.strictly(diagnostic) : diagnostic;
    if (effective.isError()) {
      markFailed();
    }
    sink.accept(effective);
  }
}
