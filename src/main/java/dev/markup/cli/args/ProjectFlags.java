package dev.markup.cli.args;

import dev.markup.cli.files.FileNames;
import dev.markup.cli.files.Input;
import dev.markup.cli.files.UsageException;
import dev.markup.cli.job.ExitStatus;
import dev.markup.cli.job.Job;
import dev.markup.cli.job.JobContext;
import dev.markup.cli.job.JobRunner;
import dev.markup.config.Configuration;
import dev.markup.config.ConfigurationReader;
import dev.markup.dialect.GrammarLoader;
import dev.markup.flags.Arguments;
import dev.markup.flags.Flag;
import dev.markup.flags.ReadFlags;
import dev.markup.formats.Formats;
import dev.markup.grammar.CompiledGrammar;
import dev.markup.io.Library;
import dev.markup.options.ReadOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The flags that select the configuration file and the root folder. */
final class ProjectFlags {
  private static final Flag CONFIG =
      Flag.withValue(
          "--config",
          "FILE",
          "The configuration. Default: markup.toml, in or above the folder of the first input, else the working folder.");

  private static final Flag ROOT =
      Flag.withValue(
          "--root",
          "DIR",
          "Read images and includes only inside this folder. Default: the folder of the configuration, else of the first input.");

  static final List<Flag> ALL = List.of(CONFIG, ROOT);

  private ProjectFlags() {}

  /** Finds and reads the configuration for the given files, and reports its errors. */
  static Project load(List<String> files, Arguments arguments, JobRunner runner)
      throws UsageException {
    String config = arguments.value(CONFIG);
    String root = arguments.value(ROOT);
    Path folder = folderOf(files);
    Path givenRoot = root == null ? null : FileNames.path(root);
    if (givenRoot != null && !Files.isDirectory(givenRoot)) {
      throw new UsageException("the root " + root + " is not a folder");
    }
    Path file =
        config == null
            ? Configuration.find(folder, runner.files()).orElse(null)
            : FileNames.path(config);
    Configuration configuration =
        file == null
            ? Configuration.NONE
            : read(file, runner, new ConfigurationReader(file, givenRoot, runner.files())::read);
    ReadOptions reading =
        UsageException.wrapping(() -> ReadFlags.apply(arguments, configuration.reading()));
    Path chosenRoot =
        givenRoot == null ? Objects.requireNonNullElse(configuration.folder(), folder) : givenRoot;
    return new Project(
        configuration, file, grammar(arguments, configuration), reading.withRoot(chosenRoot));
  }

  /** Returns the project of golden cases. Of a configuration they take only what 1.0.0 lacked. */
  static Project ofCases(Arguments arguments, JobRunner runner) throws UsageException {
    Path file =
        Configuration.find(folderOf(arguments.operands()), runner.files())
            .filter(Configuration::setsLanguage)
            .orElse(null);
    Configuration configuration =
        file == null
            ? Configuration.NONE
            : read(file, runner, new ConfigurationReader(file, null, runner.files())::read);
    ReadOptions base =
        configuration.reading().withSubdocuments(ReadOptions.defaults().subdocuments());
    ReadOptions reading = UsageException.wrapping(() -> ReadFlags.apply(arguments, base));
    return new Project(configuration, file, grammar(arguments, configuration), reading);
  }

  private static Path folderOf(List<String> files) throws UsageException {
    Path start = files.isEmpty() ? Path.of("") : FileNames.path(files.get(0));
    return Files.isDirectory(start) ? start : start.resolveSibling("");
  }

  private static @Nullable Path grammar(Arguments arguments, Configuration configuration)
      throws UsageException {
    String name = arguments.value(ReadFlags.GRAMMAR);
    return name == null ? configuration.grammar() : FileNames.path(name);
  }

  /** Returns a project with its grammar in its read options, and reports the grammar's errors. */
  static Project withGrammar(Project project, JobRunner runner) throws UsageException {
    Path file = project.grammar();
    if (file == null) {
      return project;
    }
    UsageException.wrapping(
        () -> {
          Library.ANTLR.require("reading " + file);
          return file;
        });
    CompiledGrammar grammar =
        read(
                file,
                runner,
                (bytes, listener) ->
                    new GrammarLoader(file, runner.files(), listener).load(bytes, null))
            .orElseThrow()
            .compiled();
    return new Project(
        project.configuration(), project.file(), file, project.readOptions().withGrammar(grammar));
  }

  /** Reads a file that all documents depend on. An error in it ends the run. */
  private static <T> T read(Path file, JobRunner runner, JobContext.InputHandler<T> reader) {
    Input input = Input.of(file.toString(), file, Formats.INPUT.defaultFormat());
    List<T> read = new ArrayList<>();
    runOrStop(context -> context.open(input, reader).ifPresent(read::add), runner);
    return read.get(0);
  }

  static void runOrStop(Job job, JobRunner runner) {
    ExitStatus status = runner.run(List.of(job));
    if (status != ExitStatus.SUCCESS) {
      throw new Project.BadConfigurationException(status);
    }
  }
}
