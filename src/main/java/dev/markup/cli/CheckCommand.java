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
    description = {"Reports the problems of documents, and writes nothing.", ""},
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
      description = "A document or a folder of them. Standard input if - or none.")
  private List<String> files = new ArrayList<>();

  @Mixin private InputFlags inputFlags = new InputFlags();
  @Mixin private ReportFlags reportFlags = new ReportFlags();

  @Override
  public Status run(Console console) throws UsageException {
    List<Job> jobs = new ArrayList<>();
    for (Input input : InputFinder.ofDocuments(inputFlags.format()).find(files)) {
      jobs.add(context -> context.read(input, false, (block, reporter) -> {}));
    }
    return new Workers(console, inputFlags.options(), reportFlags).run(jobs);
  }
}
