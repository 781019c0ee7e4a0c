package dev.markup.cli.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.Markup;
import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.extension.Filter;
import dev.markup.formats.Formats;
import dev.markup.options.Limits;
import dev.markup.options.ReadOptions;
import dev.markup.read.TreeCollector;
import dev.markup.report.StoppedException;
import dev.markup.source.Source;
import dev.markup.tree.Element;
import dev.markup.tree.Range;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;

/** Pipes the JSON of a tree through a program. */
public record CommandFilter(String command, String format, Limits limits) implements Filter {
  private static final int MAX_MESSAGE_BYTES = 1 << 16;
  private static final int QUOTED_LINES = 3;

  @Override
  @SuppressWarnings("FutureReturnValueIgnored")
  public Element apply(Element tree, Consumer<Diagnostic> diagnostics) throws IOException {
    SourcePositions positions = new SourcePositions();
    String json = Markup.writer("json").writeString(positions.addTo(tree), diagnostics);
    ProcessBuilder builder =
        new ProcessBuilder(
            File.separatorChar == '\\'
                ? List.of("cmd", "/c", command)
                : List.of("/bin/sh", "-c", command));
    builder.environment().put("MARKUP_FORMAT", format);
    Process process = builder.start();
    try {
      // A program may stop reading early. Its exit status and its output say whether that is a
      // failure.
      inBackground(() -> send(json, process.getOutputStream()));
      Future<List<String>> messages = inBackground(() -> linesOf(process.getErrorStream()));
      TreeCollector result = new TreeCollector("", true);
      Optional<Diagnostic> problem = read(process.getInputStream(), result);
      if (problem.isPresent() && process.getInputStream().read() >= 0) {
        // It may never end.
        throw notATree(problem.get());
      } else if (process.waitFor() != 0) {
        throw failure("ended with status " + process.exitValue() + ending(messages.get()));
      } else if (problem.isPresent()) {
        throw notATree(problem.get());
      }
      messages.get().forEach(line -> diagnostics.accept(positions.diagnosticOf(line)));
      return positions.restore(result.root());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw failure("was interrupted");
    } catch (ExecutionException e) {
      throw new IOException(e.getCause());
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  private Optional<Diagnostic> read(InputStream json, TreeCollector result) throws IOException {
    List<Diagnostic> problems = new ArrayList<>();
    ReadOptions options =
        ReadOptions.defaults()
            .withLimits(
                limits.withMaxDocumentSize(
                    Math.max(limits.maxDocumentSize(), Limits.defaults().maxDocumentSize())));
    Formats.INPUT
        .named("json")
        .read(Source.ofBytes("", json, options, problems::add), options, result);
    return problems.stream().findFirst();
  }

  private static boolean send(String json, OutputStream input) throws IOException {
    try (input) {
      input.write(json.getBytes(UTF_8));
    }
    return true;
  }

  private static List<String> linesOf(InputStream errors) throws IOException {
    String kept = new String(errors.readNBytes(MAX_MESSAGE_BYTES), UTF_8);
    errors.transferTo(OutputStream.nullOutputStream());
    return kept.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
  }

  /** Most programs say last what went wrong. */
  private static String ending(List<String> lines) {
    return lines.isEmpty()
        ? ""
        : ": "
            + String.join(
                " / ", lines.subList(Math.max(0, lines.size() - QUOTED_LINES), lines.size()));
  }

  private static <T> FutureTask<T> inBackground(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = new Thread(task, "markup-filter");
    thread.setDaemon(true);
    thread.start();
    return task;
  }

  private StoppedException notATree(Diagnostic problem) {
    Range place = problem.range();
    return failure(
        "did not write a JSON tree"
            + (place.hasPosition()
                ? " (line " + place.line() + ", column " + place.column() + " of its output)"
                : "")
            + ": "
            + problem.message());
  }

  private StoppedException failure(String what) {
    return new StoppedException(
        Diagnostic.of(
            Code.EXTENSION_FAILED,
            "the filter '" + command + "' " + what,
            "it must read a JSON tree on standard input, write one to standard output, and exit with 0",
            Range.NONE));
  }
}
