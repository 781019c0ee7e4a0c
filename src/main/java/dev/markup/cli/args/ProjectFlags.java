package dev.markup.cli.args;

import dev.markup.cli.files.FileNames;
import dev.markup.cli.files.Input;
import dev.markup.cli.files.UsageException;
import dev.markup.cli.job.ExitStatus;
import dev.markup.cli.job.Job;
import dev.markup.cli.job.JobRunner;
import dev.markup.config.Configuration;
import dev.markup.config.ConfigurationReader;
import dev.markup.flags.Arguments;
import dev.markup.flags.Flag;
import dev.markup.flags.ReadFlags;
import dev.markup.formats.Formats;
import dev.markup.formats.Library;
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
    Path start = files.isEmpty() ? Path.of("") : FileNames.path(files.get(0));
    Path folder = Files.isDirectory(start) ? start : start.resolveSibling("");
    Path givenRoot = root == null ? null : FileNames.path(root);
    if (givenRoot != null && !Files.isDirectory(givenRoot)) {
      throw new UsageException("the root " + root + " is not a folder");
    }
    Path file = config == null ? Configuration.find(folder).orElse(null) : FileNames.path(config);
    Configuration configuration = file == null ? Configuration.NONE : read(file, givenRoot, runner);
    ReadOptions reading =
        UsageException.wrapping(
            () -> ReadFlags.apply(arguments, configuration.appliedTo(ReadOptions.defaults())));
    Path chosenRoot =
        givenRoot == null ? Objects.requireNonNullElse(configuration.folder(), folder) : givenRoot;
    return new Project(configuration, file, reading.withRoot(chosenRoot));
  }

  private static Configuration read(Path file, @Nullable Path root, JobRunner runner)
      throws UsageException {
    UsageException.wrapping(
        () -> {
          Library.TOMLJ.require("reading " + file);
          return file;
        });
    Input input = Input.of(file.toString(), file, Formats.INPUT.defaultFormat());
    List<Configuration> read = new ArrayList<>();
    Job job =
        context ->
            context.open(input, new ConfigurationReader(file, root)::read).ifPresent(read::add);
    ExitStatus status = runner.run(List.of(job));
    if (status != ExitStatus.SUCCESS) {
      throw new Project.BadConfigurationException(status);
    }
    return read.get(0);
  }
}
