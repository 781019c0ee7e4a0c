package dev.markup.cli;

import dev.markup.cli.args.InputFlags;
import dev.markup.cli.args.Project;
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
import dev.markup.cli.job.ConversionJob;
import dev.markup.cli.job.ExitStatus;
import dev.markup.cli.job.Job;
import dev.markup.cli.terminal.Console;
import dev.markup.flags.Arguments;
import dev.markup.flags.BookFlags;
import dev.markup.flags.Flag;
import dev.markup.formats.Formats;
import dev.markup.formats.OutputFormat;
import dev.markup.options.BookOptions;
import dev.markup.options.WriteOptions;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code markup} with no subcommand: converts documents. */
final class ConvertCommand implements Command {

  private static final String SOURCE_DATE_EPOCH = "SOURCE_DATE_EPOCH";

  private static final Flag OUTPUT =
      new Flag(
          "-o",
          "--output",
          "FILE",
          "Write all inputs here, as one document. Default: standard output.");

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
                  + String.join(", ", Formats.OUTPUT.names())
                  + ". Default: by extension, else xml.")
          .withChoices(Formats.OUTPUT.names());

  private static final Flag PRETTY = Flag.toggle("--pretty", "Indent between blocks.");

  private static final Flag POSITIONS =
      Flag.toggle("--positions", "Add its source range to each element.");

  private static final Flag RECOVER =
      Flag.toggle(
          "--recover", "Write the recovered document despite errors. The exit status stays 1.");

  @Override
  public List<Flag> flags() {
    return Flag.concat(
        List.of(OUTPUT, OUTPUT_DIR, TO, PRETTY, POSITIONS, RECOVER),
        BookFlags.ALL,
        WidthFlag.ALL,
        InputFlags.ALL,
        ReportFlags.ALL);
  }

  @Override
  public HelpText help() {
    return new HelpText(
        """
        markup [OPTION...] [FILE...]          convert
        markup check [OPTION...] [FILE...]    report problems, write nothing
        markup fmt [OPTION...] [FILE...]      tidy the layout of Markup
        markup test [OPTION...] DIR...        run golden-file cases
        markup theme NAME                     print a theme to start from
        markup grammar TOOL ...               export or inspect a grammar\
        """,
        "Reads plain-text prose and writes a book, a web page or a tree.",
        "FILE",
        "A document, or with -d a folder of documents. - is standard input. Default: with -o the configured chapters, else -.",
        """
        Examples:
          markup one.txt two.txt --toc -o book.pdf a book; also .html .epub .tex .rtf
          markup -o book.epub                      the chapters that markup.toml lists
          markup chapter.txt                       XML on standard output
          markup --pretty chapter.txt              the same, one block per line
          markup chapters/ -d out                  each file to out/NAME.xml
          markup -t json a.txt | FILTER | markup -f json
          markup check --strict chapters/          fail on any warning

        Exit status: 0 done, perhaps with warnings; 1 a document has errors;
        2 usage error, or a file cannot be read or written.\
        """);
  }

  @Override
  public ExitStatus run(Arguments arguments, Console console) throws UsageException {
    List<String> files = arguments.operands();
    String outputFile = arguments.value(OUTPUT);
    String outputFolder = arguments.value(OUTPUT_DIR);
    if (outputFile != null && outputFolder != null) {
      throw new UsageException("use -o for a single output or -d for one per input, not both");
    }
    if (outputFile != null && outputFile.endsWith("/")) {
      throw new UsageException(
          "-o takes a file; to write into the folder " + outputFile + ", use -d");
    }
    for (String file : files) {
      Subcommand.rejectMistypedCommand(file);
    }
    OutputFormat format = outputFormat(arguments.value(TO), outputFile);
    Project project = InputFlags.project(files, arguments, console);
    BookOptions book =
        withTimestamp(
            UsageException.wrapping(() -> BookFlags.apply(arguments, project.book(), Path.of(""))));
    WriteOptions options =
        WidthFlag.options(arguments)
            .withPretty(arguments.has(PRETTY))
            .withPositions(arguments.has(POSITIONS))
            .withBook(book);
    var settings = new ConversionJob.Settings(format, options, arguments.has(RECOVER));
    InputFinder finder =
        outputFolder == null
            ? InputFinder.ofFiles(InputFlags.format(arguments), "to convert its files, add -d DIR")
            : InputFinder.ofDocuments(InputFlags.format(arguments));
    List<Input> inputs =
        finder.find(
            files.isEmpty() && outputFile != null ? project.chapters() : files,
            project.readOptions());
    InputFlags.checkGrammarIsUsed(
        project,
        Stream.concat(inputs.stream().map(Input::format), Stream.of(format)),
        arguments,
        console);
    OverwriteGuard guard = new OverwriteGuard(inputs, project.filesRead(book));
    List<Job> jobs =
        outputFolder == null
            ? List.of(new ConversionJob(inputs, singleOutput(arguments, guard, format), settings))
            : jobPerInput(inputs, guard, FileNames.path(outputFolder), settings);
    return ReportFlags.jobRunner(arguments, console, project.readOptions()).run(jobs);
  }

  private static BookOptions withTimestamp(BookOptions options) throws UsageException {
    String seconds = Objects.requireNonNullElse(System.getenv(SOURCE_DATE_EPOCH), "");
    if (!seconds.matches("\\d{0,11}")) {
      throw new UsageException(
          SOURCE_DATE_EPOCH + " must be a number of seconds, not '" + seconds + "'");
    }
    return seconds.isEmpty()
        ? options
        : options.withTimestamp(Instant.ofEpochSecond(Long.parseLong(seconds)));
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
      List<Input> inputs, OverwriteGuard guard, Path folder, ConversionJob.Settings settings)
      throws UsageException {
    String extension = settings.format().extensions().get(0);
    List<Job> jobs = new ArrayList<>();
    for (Input input : inputs) {
      if (input.file() == null) {
        throw new UsageException("-d names each output after its input, so it needs files");
      }
      Path file = folder.resolve(FileNames.withExtension(input.relativePath(), extension));
      if (guard.claim(file, input)) {
        Output output = new Output(file.toString(), file, true);
        jobs.add(new ConversionJob(List.of(input), output, settings));
      }
    }
    return jobs;
  }
}
