package dev.markup.cli;

import dev.markup.cli.args.InputFlags;
import dev.markup.cli.args.PortFlag;
import dev.markup.cli.args.ProjectFlags;
import dev.markup.cli.files.FileNames;
import dev.markup.cli.files.InputFinder;
import dev.markup.cli.files.UsageException;
import dev.markup.cli.job.ExitStatus;
import dev.markup.cli.job.JobRunner;
import dev.markup.driver.DefaultProject;
import dev.markup.flags.Arguments;
import dev.markup.flags.Flag;
import dev.markup.flags.ReadFlags;
import dev.markup.formats.InputFormat;
import dev.markup.report.SystemErrors;
import dev.markup.serve.LocalServer;
import dev.markup.serve.playground.GrammarStore;
import dev.markup.serve.playground.Playground;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** {@code markup grammar serve}: starts the playground. */
final class PlaygroundTool {
  private static final int DEFAULT_PORT = 3001;
  static final Flag PORT = PortFlag.of(DEFAULT_PORT);

  private PlaygroundTool() {}

  /** The operands are a folder of cases, a document for the sample, or both. */
  static ExitStatus run(List<String> operands, Arguments arguments, JobRunner runner)
      throws UsageException {
    PortFlag.requireServer();
    Map<Boolean, List<Path>> byIsFolder =
        FileNames.paths(operands).stream().collect(Collectors.partitioningBy(Files::isDirectory));
    List<Path> folders = byIsFolder.getOrDefault(true, List.of());
    List<Path> samples = byIsFolder.getOrDefault(false, List.of());
    if (folders.size() > 1 || samples.size() > 1) {
      throw new UsageException("serve takes one folder of cases, and one document as a sample");
    }
    DefaultProject project =
        ProjectFlags.loadWithoutGrammar(
            samples.stream().map(Path::toString).toList(), arguments, runner);
    Optional<InputFormat> format = InputFlags.format(arguments);

    try {
      for (Path file : samples) {
        format =
            Optional.of(
                InputFinder.ofFiles(format, "")
                    .find(List.of(file.toString()), project.readOptions())
                    .get(0)
                    .format());
      }
      GrammarStore grammars =
          GrammarStore.open(
              project.configuration().grammar(),
              format.orElse(null),
              arguments.has(ReadFlags.GRAMMAR));
      return serve(
          new Playground(
              grammars, project.book(), folders.stream().findFirst(), samples.stream().findFirst()),
          arguments,
          runner);
    } catch (IOException e) {
      return runner.run(
          List.of(context -> context.fail(SystemErrors.cannotReadUnder(Path.of(""), e))));
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  private static ExitStatus serve(Playground playground, Arguments arguments, JobRunner runner)
      throws UsageException {
    try (LocalServer server = PortFlag.listen(arguments, DEFAULT_PORT)) {
      PortFlag.start(server, playground, runner);
      Thread.sleep(Long.MAX_VALUE);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return ExitStatus.SUCCESS;
  }
}
