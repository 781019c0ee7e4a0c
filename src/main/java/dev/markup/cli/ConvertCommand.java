package dev.markup.cli;

import dev.markup.cli.args.FilterFlag;
import dev.markup.cli.args.InputFlags;
import dev.markup.cli.args.ProjectFlags;
import dev.markup.cli.args.ReportFlags;
import dev.markup.cli.args.WidthFlag;
import dev.markup.cli.files.FileNames;
import dev.markup.cli.files.FormatSelector;
import dev.markup.cli.files.Input;
import dev.markup.cli.files.InputFinder;
import dev.markup.cli.files.Output;
import dev.markup.cli.files.OverwriteGuard;
import dev.markup.cli.files.UsageException;
import dev.markup.cli.help.HelpText;
import dev.markup.cli.job.Conversion;
import dev.markup.cli.job.ExitStatus;
import dev.markup.cli.job.Job;
import dev.markup.cli.job.JobRunner;
import dev.markup.cli.terminal.Console;
import dev.markup.driver.DefaultProject;
import dev.markup.flags.Arguments;
import dev.markup.flags.BookFlags;
import dev.markup.flags.Flag;
import dev.markup.formats.Formats;
import dev.markup.formats.OutputFormat;
import dev.markup.options.WriteOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code markup} with no subcommand: converts documents. */
final class ConvertCommand implements Command {

  private static final Flag OUTPUT =
      new Flag(
          "-o",
          "--output",
          "FILE",
          "Write all inputs here, as one document. For a site, a folder. Default: standard output.");

  private static final Flag OUTPUT_DIR =
      new Flag(
          "-d",
          "--output-dir",
          "DIR",
          "Write each input to DIR/STEM.EXT, keeping the folder structure.");

  private static final Flag TO =
      new Flag(
              "-t",
              "--to",
              "FORMAT",
              "Write "
                  + String.join(", ", Formats.OUTPUT.builtInNames())
                  + ". Default: by extension, else xml.")
          .withChoices(Formats.OUTPUT.builtInNames());

  private static final Flag PRETTY = Flag.toggle("--pretty", "Indent between blocks.");

  private static final Flag POSITIONS =
      Flag.toggle("--positions", "Add its source range to each element.");

  private static final Flag RECOVER =
      Flag.toggle(
          "--recover", "Write the recovered document despite errors. The exit status stays 1.");

  private static final Flag WATCH =
      Flag.toggle("--watch", "Write again whenever a file that was read changes.");

  @Override
  public List<Flag> flags() {
    return Flag.concat(
        List.of(OUTPUT, OUTPUT_DIR, TO, PRETTY, POSITIONS, RECOVER, WATCH),
        BookFlags.ALL,
        FilterFlag.ALL,
        WidthFlag.ALL,
        InputFlags.ALL,
        ReportFlags.ALL);
  }

  @Override
  public HelpText help() {
    return new HelpText(
        """
        markup [OPTION...] [FILE...]          convert
        markup init DIR                       start a book
        markup serve [OPTION...] [FILE...]    preview in the browser
        markup check [OPTION...] [FILE...]    report problems, write no output
        markup fmt [OPTION...] [FILE...]      tidy the layout of Markup
        markup test [OPTION...] DIR...        run golden-file cases
        markup theme NAME                     print a theme to start from
        markup lsp                            a language server, for an editor
        markup grammar TOOL ...               export or inspect a grammar\
        """,
        "Reads plain-text prose and writes a book, a web page or a tree.",
        "FILE",
        "A document; with -o the folder of a markup.toml; with -d a folder of documents. - is standard input. Default: with -o the configured chapters, else -.",
        """
        Examples:
          markup one.txt two.txt --toc -o book.pdf a book; also .html .epub .tex .rtf
          markup -o book.epub                      the chapters that markup.toml lists
          markup -t site -o public                 the same, as a site with search
          markup -o book.pdf --watch               again after each save
          markup chapter.txt                       XML on standard output
          markup --pretty chapter.txt              the same, one block per line
          markup chapters/ -d out                  each file to out/NAME.xml
          markup a.txt --filter ./mine.py -o a.pdf changed by a program on the way
          markup check --strict chapters/          fail on any warning

        Exit status: 0 done, perhaps with warnings; 1 a document has errors;
        2 usage error, or a file cannot be read or written.\
        """);
  }

  @Override
  public ExitStatus run(Arguments arguments, JobRunner runner) throws UsageException {
    String outputFile = arguments.value(OUTPUT);
    if (outputFile != null && arguments.has(OUTPUT_DIR)) {
      throw new UsageException("use -o for a single output or -d for one per input, not both");
    }
    for (String file : arguments.operands()) {
      Subcommand.rejectMistypedCommand(file);
    }
    OutputFormat format = outputFormat(arguments.value(TO), outputFile);
    boolean hasOutputFile = outputFile != null && !outputFile.equals("-");
    if (format.kind() == OutputFormat.Kind.FOLDER) {
      if (!hasOutputFile) {
        throw new UsageException(
            "a " + format.name() + " is many files; name their folder with -o");
      }
    } else if (outputFile != null && outputFile.endsWith("/")) {
      throw new UsageException(
          "-o takes a file; to write into the folder " + outputFile + ", use -d, or -t site");
    }
    if (!arguments.has(WATCH)) {
      return convert(arguments, format, runner);
    } else if (!hasOutputFile && !arguments.has(OUTPUT_DIR)) {
      throw new UsageException("--watch needs an output; name it with -o or -d");
    }
    WatchLoop loop =
        new WatchLoop(
            runner, arguments.operands(), watching -> convert(arguments, format, watching));
    String outputFolder = arguments.value(OUTPUT_DIR);
    if (outputFolder != null) {
      loop.watchFolders(FileNames.path(outputFolder));
    }
    loop.start();
    return loop.follow(printed -> {});
  }

  private static ExitStatus convert(Arguments arguments, OutputFormat format, JobRunner runner)
      throws UsageException {
    DefaultProject project = projectOf(arguments, format, runner);
    List<Input> inputs = inputsOf(arguments, project);
    InputFlags.checkGrammarIsUsed(
        project,
        Stream.concat(inputs.stream().map(Input::format), Stream.of(format)),
        arguments,
        runner);
    OverwriteGuard guard = new OverwriteGuard(inputs, project);
    String outputFolder = arguments.value(OUTPUT_DIR);
    List<Job> jobs;
    if (outputFolder != null) {
      jobs = jobPerInput(inputs, guard, FileNames.path(outputFolder), project, format);
    } else if (format.kind() == OutputFormat.Kind.FOLDER) {
      jobs =
          List.of(
              new Conversion(project, inputs, format)
                  .toFolder(FileNames.path(String.valueOf(arguments.value(OUTPUT)))));
    } else {
      jobs =
          List.of(
              new Conversion(project, inputs, format)
                  .toFile(singleOutput(arguments, guard, format), Map.of()));
    }
    return runner.withOptions(project.readOptions()).run(jobs);
  }

  private static DefaultProject projectOf(
      Arguments arguments, OutputFormat format, JobRunner runner) throws UsageException {
    DefaultProject loaded =
        ProjectFlags.withBookFlags(
            ProjectFlags.load(arguments.operands(), arguments, runner), arguments);
    WriteOptions options =
        WidthFlag.options(arguments)
            .withPretty(arguments.has(PRETTY))
            .withPositions(arguments.has(POSITIONS))
            .withBook(loaded.book());
    return FilterFlag.apply(
        arguments,
        loaded.withOptions(any -> options).withRecovery(arguments.has(RECOVER)),
        format.name());
  }

  private static List<Input> inputsOf(Arguments arguments, DefaultProject project)
      throws UsageException {
    InputFinder finder =
        arguments.has(OUTPUT_DIR)
            ? InputFinder.ofDocuments(InputFlags.format(arguments))
            : InputFinder.ofFiles(
                InputFlags.format(arguments),
                "to convert its files, add -d DIR, or list them as chapters in its markup.toml");
    List<String> files =
        arguments.has(OUTPUT) && ProjectFlags.meanChapters(arguments.operands(), project)
            ? ProjectFlags.chaptersOf(project)
            : arguments.operands();
    if (files.isEmpty() && arguments.has(WATCH)) {
      throw new UsageException(
          "--watch needs files; name them, or list them as chapters in markup.toml");
    }
    return finder.find(files, project.readOptions());
  }

  private static OutputFormat outputFormat(@Nullable String to, @Nullable String outputFile)
      throws UsageException {
    return to == null
        ? FormatSelector.forOutput(outputFile == null ? "" : outputFile)
        : FormatSelector.named(to, Formats.OUTPUT);
  }

  private static Output singleOutput(Arguments arguments, OverwriteGuard guard, OutputFormat format)
      throws UsageException {
    Output output = guard.claimSingle(arguments.value(OUTPUT));
    if (output.file() == null
        && format.kind() == OutputFormat.Kind.BINARY
        && Console.isOutputTerminal()) {
      throw new UsageException(
          format.name() + " cannot be written to a terminal; name a file with -o");
    }
    if (!arguments.has(TO) && output.file() != null) {
      OverwriteGuard.requireNoSourceDocumentAt(output.file(), format.name());
    }
    return output;
  }

  private static List<Job> jobPerInput(
      List<Input> inputs,
      OverwriteGuard guard,
      Path folder,
      DefaultProject project,
      OutputFormat format)
      throws UsageException {
    String extension = format.extensions().get(0);
    List<Job> jobs = new ArrayList<>();
    Map<Path, Path> outputs = new HashMap<>();
    for (Input input : inputs) {
      if (input.file() == null) {
        throw new UsageException("-d names each output after its input, so it needs files");
      }
      Path file = folder.resolve(FileNames.withExtension(input.relativePath(), extension));
      if (guard.claim(file, input)) {
        Output output = new Output(file.toString(), file, true);
        outputs.put(input.identity(), file);
        jobs.add(new Conversion(project, List.of(input), format).toFile(output, outputs));
      }
    }
    return jobs;
  }
}
