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

/** The flags that say which configuration applies, and which files may be read. */
final class ProjectFlags {
  private static final Flag CONFIG =
      Flag.valued(
          "--config",
          "FILE",
          "The configuration. Default: markup.toml, in or above the folder of the first input, else the working folder.");

  private static final Flag ROOT =
      Flag.valued(
          "--root",
          "DIR",
          "Read images and includes only below here. Default: the folder of the configuration, else of the first input.");

  static final List<Flag> ALL = List.of(CONFIG, ROOT);

  private ProjectFlags() {}

  /** Reads the configuration for some arguments, and shows its faults. */
  static Project load(List<String> files, Arguments arguments, JobRunner workers)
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
    Configuration configuration =
        file == null ? Configuration.NONE : read(file, givenRoot, workers);
    ReadOptions reading =
        UsageException.ifRefused(
            () -> ReadFlags.apply(arguments, configuration.appliedTo(ReadOptions.defaults())));
    Path chosenRoot =
        givenRoot == null ? Objects.requireNonNullElse(configuration.folder(), folder) : givenRoot;
    return new Project(configuration, file, reading.withRoot(chosenRoot));
  }

  private static Configuration read(Path file, @Nullable Path root, JobRunner workers)
      throws UsageException {
    UsageException.ifRefused(
        () -> {
          Library.TOMLJ.require("reading " + file);
          return file;
        });
    Input input = Input.of(file.toString(), file, Formats.INPUT.defaultFormat());
    List<Configuration> read = new ArrayList<>();
    Job job =
        context ->
            context.open(input, new ConfigurationReader(file, root)::read).ifPresent(read::add);
    ExitStatus status = workers.run(List.of(job));
    if (status != ExitStatus.DONE) {
      throw new Project.Refusal(status);
    }
    return read.get(0);
  }
}
