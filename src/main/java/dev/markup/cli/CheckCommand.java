package dev.markup.cli;

import dev.markup.flags.Arguments;
import dev.markup.flags.Flag;
import java.util.List;

/** {@code markup check}: reads documents for their diagnostics alone. */
final class CheckCommand implements Command {

  @Override
  public List<Flag> flags() {
    return Flag.concat(InputFlags.ALL, ReportFlags.ALL);
  }

  @Override
  public Help help() {
    return new Help(
        "markup check [OPTION...] [FILE...]",
        "Reports the problems of documents, read as one book, and writes nothing.",
        "FILE",
        "A document or a folder of them; - is standard input. Default: the configured chapters, else -.",
        """
        Examples:
          markup check chapter.txt                 show what to mend
          markup check --strict book/              fail on a warning in any file
          markup check --diagnostics json *.txt    for an editor or a script

        Exit status: 0 no errors, 1 errors, 2 wrong usage or an unreadable file.\
        """);
  }

  @Override
  public Status run(Arguments arguments, Console console) throws UsageException {
    List<String> files = arguments.operands();
    Project project = InputFlags.project(files, arguments, console);
    InputFinder finder = InputFinder.ofDocuments(InputFlags.format(arguments));
    List<Input> chapters =
        project.chapters().isEmpty() ? List.of() : finder.find(project.chapters());
    List<Input> asked = files.isEmpty() && !chapters.isEmpty() ? chapters : finder.find(files);
    Job job = BookCheck.of(asked, chapters, project.book());
    return new Workers(console, project.reading(), arguments).run(List.of(job));
  }
}
