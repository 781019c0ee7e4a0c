package dev.markup.cli;

import dev.markup.cases.Settings;
import dev.markup.flags.ReadFlags;
import dev.markup.options.ReadOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code markup test}: runs golden-file cases. */
@CommandLine.Command(
    name = "markup test",
    customSynopsis = "markup test [OPTION...] DIR...",
    description = {
      "Runs each input below the folders, fixtures aside, against the files beside it:",
      "  NAME.xml, NAME.json    its tree",
      "  NAME.diagnostics       a line LINE CODE for each",
      "  NAME.error             at least one error",
      "  NAME.options           its flags",
      ""
    },
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  markup test golden/                      run all the cases",
      "  markup test --update golden/new.markup   make one case's expected files",
      "",
      "Exit status: 0 all pass; 1 a case fails, or there is none;",
      "2 wrong usage, or a file cannot be read or written."
    })
final class TestCommand implements Command {
  @Parameters(paramLabel = "DIR", arity = "1..*", description = "A folder of cases, or one input.")
  private List<String> folders = new ArrayList<>();

  @Option(
      names = "--update",
      description = "Make today's results the expected ones, and list the files.")
  private boolean updates;

  @Option(
      names = "--ignore-layout",
      description = "Ignore white space beside XML's tags, outside pre.")
  private boolean ignoresLayout;

  @Mixin private ReadFlags readFlags = new ReadFlags();
  @Mixin private ReportFlags reportFlags = new ReportFlags();

  @Override
  public Status run(Console console) throws UsageException {
    ReadOptions options =
        UsageException.ifRefused(() -> readFlags.appliedTo(ReadOptions.defaults()));
    Settings settings = Settings.of(options, reportFlags.isStrict(), ignoresLayout);
    List<Path> paths = FileNames.paths(folders);
    return new Workers(console, options, reportFlags)
        .run(List.of(context -> new TestRun(settings, updates, context).run(paths)));
  }
}
