package dev.markup.cli.args;

import dev.markup.cli.files.FileNames;
import dev.markup.cli.files.UsageException;
import dev.markup.cli.job.ExitStatus;
import dev.markup.cli.job.Job;
import dev.markup.cli.job.JobRunner;
import dev.markup.config.Configuration;
import dev.markup.driver.DefaultProject;
import dev.markup.driver.ProjectConfiguration;
import dev.markup.driver.ProjectLoader;
import dev.markup.flags.Arguments;
import dev.markup.flags.BookFlags;
import dev.markup.flags.Flag;
import dev.markup.flags.ReadFlags;
import dev.markup.io.FileTree;
import dev.markup.io.Library;
import dev.markup.options.BookOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes a command's project from its configuration and its flags. */
public final class ProjectFlags {
  public static final Flag CONFIG =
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

  private interface Loading {
    DefaultProject load() throws IOException;
  }

  /** Loads the project that the files belong to, and reports any errors in it or its grammar. */
  public static DefaultProject load(List<String> files, Arguments arguments, JobRunner runner)
      throws UsageException {
    return withGrammar(loadWithoutGrammar(files, arguments, runner), runner);
  }

  /** Like {@link #load}, for a command that loads the grammar itself. */
  public static DefaultProject loadWithoutGrammar(
      List<String> files, Arguments arguments, JobRunner runner) throws UsageException {
    String root = arguments.value(ROOT);
    Path folder = folderOf(files);
    Path givenRoot = root == null ? null : FileNames.path(root);
    if (givenRoot != null && !Files.isDirectory(givenRoot)) {
      throw new UsageException("the root " + root + " is not a folder");
    }
    String config = arguments.value(CONFIG);
    // A configuration beside untrusted text may have come with it.
    Optional<Path> file =
        config != null
            ? Optional.of(FileNames.path(config))
            : arguments.has(ReadFlags.UNTRUSTED)
                ? Optional.empty()
                : Configuration.find(folder, runner.files());
    DefaultProject project =
        file.isPresent()
            ? read(file.get(), givenRoot, runner)
            : DefaultProject.EMPTY
                .withFiles(runner.files())
                .withReadOptions(
                    options -> options.withRoot(Objects.requireNonNullElse(givenRoot, folder)));
    return withReadFlags(project, arguments)
        .withBook(book -> Environment.cacheFolder().map(book::withCache).orElse(book));
  }

  /**
   * Returns the project of golden cases. Of a configuration that no flag names, they take only what
   * 1.0.0 lacked.
   */
  public static DefaultProject loadForCases(Arguments arguments, JobRunner runner)
      throws UsageException {
    String config = arguments.value(CONFIG);
    DefaultProject project = DefaultProject.EMPTY;
    if (config != null) {
      project = read(FileNames.path(config), null, runner);
    } else {
      Optional<Path> file =
          Configuration.find(folderOf(arguments.operands()), runner.files())
              .filter(Configuration::setsLanguage);
      if (file.isPresent()) {
        DefaultProject found = read(file.get(), null, runner);
        project =
            project
                .withConfiguration(found.configuration())
                .withReadOptions(
                    options ->
                        options
                            .withEdition(found.readOptions().edition())
                            .withMarkdown(found.readOptions().markdown()));
      }
    }
    return withGrammar(withReadFlags(project, arguments), runner);
  }

  /** Applies the flags for publishing, and the time that the environment sets. */
  public static DefaultProject withBookFlags(DefaultProject project, Arguments arguments)
      throws UsageException {
    BookOptions book =
        Environment.withTimestamp(
            UsageException.wrapping(() -> BookFlags.apply(arguments, project.book(), Path.of(""))));
    return project.withBook(any -> book);
  }

  /**
   * Returns whether the FILE arguments mean the configured chapters. They do if there are none, or
   * if the only one is the configuration's folder.
   */
  public static boolean meanChapters(List<String> files, DefaultProject project)
      throws UsageException {
    Path file = project.configuration().file();
    return file != null
        && !chaptersOf(project).isEmpty()
        && (files.isEmpty()
            || (files.size() == 1
                && FileTree.resolved(FileNames.path(files.get(0)))
                    .equals(FileTree.resolved(file.resolveSibling("")))));
  }

  /** Returns the configured chapters as FILE arguments. */
  public static List<String> chaptersOf(DefaultProject project) {
    return project.book().structure().files().stream()
        .map(Path::toString)
        .map(name -> name.equals("-") ? "./-" : name)
        .toList();
  }

  static void runOrStop(Job job, JobRunner runner) {
    ExitStatus status = runner.run(List.of(job));
    if (status != ExitStatus.SUCCESS) {
      throw new BadConfigurationException(status);
    }
  }

  private static Path folderOf(List<String> files) throws UsageException {
    Path start = files.isEmpty() ? Path.of("") : FileNames.path(files.get(0));
    return Files.isDirectory(start) ? start : start.resolveSibling("");
  }

  private static DefaultProject withReadFlags(DefaultProject project, Arguments arguments)
      throws UsageException {
    String name = arguments.value(ReadFlags.GRAMMAR);
    ProjectConfiguration configured = project.configuration();
    DefaultProject chosen =
        project.withConfiguration(
            new ProjectConfiguration(
                configured.file(),
                name == null ? configured.grammar() : FileNames.path(name),
                List.of()));
    return UsageException.wrapping(
        () -> chosen.withReadOptions(options -> ReadFlags.apply(arguments, options)));
  }

  private static DefaultProject read(Path file, @Nullable Path root, JobRunner runner) {
    return reported(
        file, () -> ProjectLoader.loadWithoutGrammar(file, root, runner.files()), runner);
  }

  private static DefaultProject withGrammar(DefaultProject project, JobRunner runner)
      throws UsageException {
    Path file = project.configuration().grammar();
    if (file == null) {
      return project;
    }
    UsageException.wrapping(
        () -> {
          Library.ANTLR.require("reading " + file);
          return file;
        });
    return reported(file, () -> ProjectLoader.withGrammar(project), runner);
  }

  /** Loads a file that all documents depend on. An error in it ends the run. */
  private static DefaultProject reported(Path file, Loading loading, JobRunner runner) {
    List<DefaultProject> loaded = new ArrayList<>();
    runOrStop(
        context ->
            context
                .log()
                .read(
                    file.toString(),
                    Integer.MAX_VALUE,
                    listener -> {
                      loaded.add(loading.load());
                      loaded.get(0).configuration().diagnostics().forEach(listener);
                      return true;
                    }),
        runner);
    return loaded.get(0);
  }
}
