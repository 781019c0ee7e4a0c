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
import dev.markup.io.Workspace;
import dev.markup.options.ReadOptions;
import dev.markup.report.DiagnosticCap;
import dev.markup.report.Diagnostics;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Opens the files of one {@link Job}, shows what goes wrong, and keeps the job's status. */
public final class JobContext {
  private final Console console;
  private final ReadOptions options;
  private final boolean strict;
  private final Consumer<Diagnostic> printer;
  private final List<DiagnosticCap> caps = new ArrayList<>();
  private final Consumer<String> progress;

  private ExitStatus status = ExitStatus.DONE;
  private String currentName = "";

  JobContext(
      Console console,
      ReadOptions options,
      boolean strict,
      Consumer<Diagnostic> printer,
      Consumer<String> progress) {
    this.progress = progress;
    this.console = console;
    this.options = options;
    this.strict = strict;
    this.printer = printer;
  }

  /** What is done with an open input. */
  public interface Use<T> {
    T apply(InputStream bytes, Consumer<Diagnostic> listener) throws IOException;
  }

  /** What is written to an output. */
  interface Content {
    /** Returns whether all was written, and is to be kept. */
    boolean writeTo(OutputStream out) throws IOException;
  }

  ExitStatus perform(Job job) {
    try {
      job.run(this);
    } catch (RuntimeException | Error e) {
      fail(SystemErrors.crash(e, currentName));
    }
    // A writer that holds the whole document warns after the inputs are done.
    caps.forEach(DiagnosticCap::finish);
    return status;
  }

  Pipeline.Input toRead(Input input, InputStream bytes, Consumer<Diagnostic> listener) {
    return new Pipeline.Input(input.name(), input.format(), options, bytes, listener);
  }

  /** Says in a few words how far the job has come, for those who wait at a terminal. */
  void showProgress(String words) {
    progress.accept(words);
  }

  /** Returns what is made of an input, or nothing if it cannot be read. */
  public <T> Optional<T> open(Input input, Use<T> use) {
    return open(input, Workspace.onDisk(options.root(), null), use);
  }

  <T> Optional<T> open(Input input, Workspace workspace, Use<T> use) {
    currentName = input.name();
    DiagnosticCap cap = new DiagnosticCap(options.limits().maxDiagnostics(), printer);
    caps.add(cap);
    try (InputStream bytes = input.open(console, workspace)) {
      return Optional.of(use.apply(bytes, found -> judge(found, cap)));
    } catch (IOException e) {
      fail(SystemErrors.cannotRead(input.name(), e));
      return Optional.empty();
    } finally {
      cap.finish();
    }
  }

  /** Returns the golden cases at a path. It is a fault if there are none. */
  List<Case> casesAt(Path path) {
    try {
      List<Case> cases = Case.at(path);
      if (cases.isEmpty()) {
        report(Case.noneAt(path));
      }
      return cases;
    } catch (IOException e) {
      fail(SystemErrors.cannotReadNear(path, e));
      return List.of();
    }
  }

  /** Returns whether the content was written and kept. */
  boolean write(Output output, Content content) {

    try (Destination destination = output.open(console)) {
      boolean isWhole = content.writeTo(destination.stream());
      if (isWhole) {
        destination.commit();
      }
      return isWhole;
    } catch (IOException e) {
      if (!SystemErrors.isClosedPipe(e)) {
        fail(SystemErrors.cannotWrite(output.name(), e));
      }
      return false;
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

  /** Writes lines to standard output, for a person to read. They may quote a document. */
  void print(List<String> lines) {
    String text =
        lines.stream().map(line -> TerminalText.of(line) + "\n").collect(Collectors.joining());
    write(Output.STANDARD, text.getBytes(UTF_8));
  }

  /** Reports a fault that does not count toward any input's limit on diagnostics. */
  public void report(Diagnostic found) {
    judge(found, printer);
  }

  /** Says that a test has failed, which the job tells in its output. */
  void markFaulty() {
    status = status.worse(ExitStatus.FAULTY);
  }

  ExitStatus status() {
    return status;
  }

  /** Reports trouble that is not a document's fault. */
  void fail(Diagnostic trouble) {
    status = ExitStatus.TROUBLE;
    printer.accept(trouble);
  }

  private void judge(Diagnostic found, Consumer<Diagnostic> shown) {
    Diagnostic judged = strict ? Diagnostics.strictly(found) : found;
    if (judged.isError()) {
      markFaulty();
    }
    shown.accept(judged);
  }
}
