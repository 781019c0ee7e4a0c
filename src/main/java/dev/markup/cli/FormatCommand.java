package dev.markup.cli;

import dev.markup.fmt.Formatted;
import dev.markup.fmt.Formatter;
import dev.markup.formats.Formats;
import dev.markup.formats.InputFormat;
import dev.markup.options.ReadOptions;
import dev.markup.source.FileTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code markup fmt}: tidies the layout of Markup files. */
@CommandLine.Command(
    name = "markup fmt",
    customSynopsis = "markup fmt [OPTION...] [FILE...]",
    description = {"Rewraps Markup files and tidies their indentation, in place.", ""},
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  markup fmt chapter.txt                   format a file",
      "  markup fmt --check book/                 fail if any .markup file would change",
      "  markup fmt --width 60 < a.txt            to standard output",
      "",
      "Exit status: 0 done; 1 a file was left alone, or with --check would change;",
      "2 wrong usage, or a file cannot be read or written."
    })
final class FormatCommand implements Command {
  @Parameters(
      paramLabel = "FILE",
      description = "A document or a folder of them. Standard input if - or none.")
  private List<String> files = new ArrayList<>();

  @Option(names = "--check", description = "Only report the files that would change.")
  private boolean checks;

  @Option(names = "--recover", description = "Format a file despite errors and warnings.")
  private boolean recovers;

  @Mixin private WidthFlag widthFlag = new WidthFlag();
  @Mixin private InputFlags inputFlags = new InputFlags();
  @Mixin private ReportFlags reportFlags = new ReportFlags();

  @Override
  public Status run(Console console) throws UsageException {
    ReadOptions options = inputFlags.project(files, console, reportFlags).reading();
    Formatter formatter = new Formatter(options, widthFlag.options().width(), recovers);
    Optional<InputFormat> named = inputFlags.format();
    // A folder's .txt files are often not Markup, and rewrapping would spoil them.
    InputFinder finder =
        named.isPresent()
            ? InputFinder.ofDocuments(named)
            : InputFinder.ofExtension(Formatter.LANGUAGE.extensions().get(0));
    List<Job> jobs = new ArrayList<>();
    for (Input input : finder.find(files)) {
      if (!input.format().equals(Formatter.LANGUAGE)) {
        throw new UsageException(
            "fmt formats only Markup, and " + input.name() + " is " + input.format().name());
      }
      String extension = FileTree.extension(input.name());
      if (named.isEmpty()
          && !extension.isEmpty()
          && Formats.INPUT.withExtension(extension).isEmpty()) {
        throw new UsageException(
            input.name() + " is not named as Markup; if it is, give --from markup");
      }
      jobs.add(
          context ->
              context
                  .open(input, (bytes, listener) -> formatter.format(input.name(), bytes, listener))
                  .ifPresent(formatted -> deliver(formatted, input, context)));
    }
    return new Workers(console, options, reportFlags).run(jobs);
  }

  private void deliver(Formatted formatted, Input input, JobContext context) {
    formatted.refusal().ifPresent(context::report);
    if (checks) {
      formatted.change().ifPresent(context::report);
    } else if (input.file() == null) {
      // An editor that pipes its buffer through must get the text back, formatted or not.
      context.write(Output.STANDARD, formatted.bytes());
    } else if (formatted.change().isPresent()) {
      context.write(new Output(input.name(), input.file(), false), formatted.bytes());
    }
  }
}
