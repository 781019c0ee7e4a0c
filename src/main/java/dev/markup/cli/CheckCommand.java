package dev.markup.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code markup check}: reads documents for their diagnostics alone. */
@CommandLine.Command(
    name = "markup check",
    customSynopsis = "markup check [OPTION...] [FILE...]",
    description = {"Reports the problems of documents, read as one book, and writes nothing.", ""},
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  markup check chapter.txt                 show what to mend",
      "  markup check --strict book/              fail on a warning in any file",
      "  markup check --diagnostics json *.txt    for an editor or a script",
      "",
      "Exit status: 0 no errors, 1 errors, 2 wrong usage or an unreadable file."
    })
final class CheckCommand implements Command {
  @Parameters(
      paramLabel = "FILE",
      description =
          "A document or a folder of them; - is standard input. Default: the configured chapters, else -.")
  private List<String> files = new ArrayList<>();

  @Mixin private InputFlags inputFlags = new InputFlags();
  @Mixin private ReportFlags reportFlags = new ReportFlags();

  @Override
  public Status run(Console console) throws UsageException {
    Project project = inputFlags.project(files, console, reportFlags);
    InputFinder finder = InputFinder.ofDocuments(inputFlags.format());
    List<Input> chapters =
        project.chapters().isEmpty() ? List.of() : finder.find(project.chapters());
    List<Input> asked = files.isEmpty() && !chapters.isEmpty() ? chapters : finder.find(files);
    Job job = BookCheck.of(asked, chapters, project.book());
    return new Workers(console, project.reading(), reportFlags).run(List.of(job));
  }
}
