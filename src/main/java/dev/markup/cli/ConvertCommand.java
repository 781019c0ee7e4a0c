package dev.markup.cli;

import dev.markup.formats.Formats;
import dev.markup.formats.OutputFormat;
import dev.markup.options.BookOptions;
import dev.markup.options.WriteOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code markup} with no subcommand: converts documents. */
@CommandLine.Command(
    name = "markup",
    customSynopsis = {
      "markup [OPTION...] [FILE...]          convert",
      "       markup check [OPTION...] [FILE...]    report problems, write nothing",
      "       markup fmt [OPTION...] [FILE...]      tidy the layout of Markup",
      "       markup test [OPTION...] DIR...        run golden-file cases",
      "       markup grammar TOOL ...               examine a grammar"
    },
    description = {"", "Reads plain-text prose and writes a book, a web page or a tree.", ""},
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  markup one.txt two.txt --toc -o book.pdf a book; also .html .epub .tex .rtf",
      "  markup -o book.epub                      the chapters that markup.toml lists",
      "  markup chapter.txt                       XML on standard output",
      "  markup --pretty chapter.txt              the same, a block a line",
      "  markup chapters/ -d out                  each file to out/NAME.xml",
      "  markup -t json a.txt | FILTER | markup -f json",
      "  markup check --strict chapters/          fail on any warning",
      "",
      "Exit status: 0 done, perhaps with warnings; 1 a document has errors;",
      "2 wrong usage, or a file cannot be read or written."
    })
final class ConvertCommand implements Command {
  @Parameters(
      paramLabel = "FILE",
      description =
          "A document, or with -d a folder of them. - is standard input. Default: with -o the configured chapters, else -.")
  private List<String> files = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write all inputs here, as one document. Default: standard output.")
  private @Nullable String outputFile;

  @Option(
      names = {"-d", "--output-dir"},
      paramLabel = "DIR",
      description = "Write each input to DIR/STEM.EXT, keeping the layout of folders.")
  private @Nullable String outputFolder;

  @Option(
      names = {"-t", "--to"},
      paramLabel = "FORMAT",
      completionCandidates = FormatChoice.OutputNames.class,
      description = "Write ${COMPLETION-CANDIDATES}. Default: by extension, else xml.")
  private @Nullable String to;

  @Option(names = "--pretty", description = "Indent between blocks.")
  private boolean pretty;

  @Option(names = "--positions", description = "Give each element its range in the input.")
  private boolean positions;

  @Option(
      names = "--recover",
      description = "Write the recovered document despite errors. The exit status stays 1.")
  private boolean recover;

  @Mixin private BookFlags bookFlags = new BookFlags();
  @Mixin private WidthFlag widthFlag = new WidthFlag();
  @Mixin private InputFlags inputFlags = new InputFlags();
  @Mixin private ReportFlags reportFlags = new ReportFlags();

  @Override
  public Status run(Console console) throws UsageException {
    if (outputFile != null && outputFolder != null) {
      throw new UsageException("give -o for one document or -d for one each, not both");
    }
    if (outputFile != null && outputFile.endsWith("/")) {
      throw new UsageException(
          "-o takes a file; to write into the folder " + outputFile + ", use -d");
    }
    for (String file : files) {
      if (Subcommand.named(file).isPresent() && !Files.exists(Path.of(file))) {
        throw new UsageException("put " + file + " before the options and the files");
      }
    }
    OutputFormat format = outputFormat();
    Project project = inputFlags.project(files, console, reportFlags);
    BookOptions book = bookFlags.appliedTo(project.book());
    WriteOptions options =
        widthFlag.options().withPretty(pretty).withPositions(positions).withBook(book);
    var settings = new Conversion.Settings(format, options, recover);
    InputFinder finder =
        outputFolder == null
            ? InputFinder.ofFiles(inputFlags.format(), "to convert all in it, add -d DIR")
            : InputFinder.ofDocuments(inputFlags.format());
    List<Input> inputs =
        finder.find(files.isEmpty() && outputFile != null ? project.chapters() : files);
    OutputClaims claims = new OutputClaims(inputs, project.filesRead(book));
    List<Job> jobs =
        outputFolder == null
            ? List.of(new Conversion(inputs, singleOutput(claims, format), settings))
            : oneEach(inputs, claims, FileNames.path(outputFolder), settings);
    return new Workers(console, project.reading(), reportFlags).run(jobs);
  }

  private OutputFormat outputFormat() throws UsageException {
    return to == null
        ? FormatChoice.forOutput(outputFile == null ? "" : outputFile)
        : FormatChoice.named(to, Formats.OUTPUT);
  }

  private Output singleOutput(OutputClaims claims, OutputFormat format) throws UsageException {
    Output output = claims.claimOnly(outputFile);
    if (output.file() == null
        && format.kind() == OutputFormat.Kind.BINARY
        && Console.showsOutput()) {
      throw new UsageException(format.name() + " is not text for a terminal; name a file with -o");
    }
    if (to == null && output.file() != null) {
      OutputClaims.requireNoManuscriptAt(output.file());
    }
    return output;
  }

  private static List<Job> oneEach(
      List<Input> inputs, OutputClaims claims, Path folder, Conversion.Settings settings)
      throws UsageException {
    String extension = settings.format().extensions().get(0);
    List<Job> jobs = new ArrayList<>();
    for (Input input : inputs) {
      if (input.file() == null) {
        throw new UsageException("-d names each output after its input, so it needs files");
      }
      Path file = folder.resolve(FileNames.withExtension(input.relativePath(), extension));
      if (claims.claim(file, input)) {
        Output output = new Output(file.toString(), file, true);
        jobs.add(new Conversion(List.of(input), output, settings));
      }
    }
    return jobs;
  }
}
