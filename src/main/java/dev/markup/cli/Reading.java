package dev.markup.cli;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.options.ReadOptions;
import dev.markup.read.Receiver;
import dev.markup.source.DiagnosticCap;
import dev.markup.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;

/** Reads the inputs of one {@link Job}, shows what goes wrong, and keeps the job's status. */
final class Reading {
  private final Console console;
  private final ReadOptions options;
  private final boolean strict;
  private final Consumer<Diagnostic> printer;
  private Status status = Status.DONE;
  private String currentName = "";

  Reading(Console console, ReadOptions options, boolean strict, Consumer<Diagnostic> printer) {
    this.console = console;
    this.options = options;
    this.strict = strict;
    this.printer = printer;
  }

  Status perform(Job job) {
    try {
      job.run(this);
    } catch (RuntimeException | Error e) {
      fail(Failures.crash(e, currentName));
    }
    return status;
  }

  /** Returns whether the receiver got all of the input. */
  boolean read(Input input, Receiver receiver) {
    currentName = input.name();
    DiagnosticCap cap = new DiagnosticCap(options.limits().diagnostics(), printer);
    try (InputStream bytes = input.open(console)) {
      Source source = Source.ofBytes(input.name(), bytes, options, found -> judge(found, cap));
      return input.format().read(source, options, receiver);
    } catch (IOException e) {
      fail(Failures.cannotRead(input.name(), e));
      return false;
    } finally {
      cap.finish();
    }
  }

  Status status() {
    return status;
  }

  /** Reports trouble that is not a document's fault. */
  void fail(Diagnostic trouble) {
    status = Status.TROUBLE;
    printer.accept(trouble);
  }

  private void judge(Diagnostic found, Consumer<Diagnostic> cap) {
    Diagnostic judged = strict ? found.asError() : found;
    if (judged.isError()) {
      status = status.worse(Status.FAULTY);
    }
    cap.accept(judged);
  }
}
