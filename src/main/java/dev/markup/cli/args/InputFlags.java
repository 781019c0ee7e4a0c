package dev.markup.cli.args;

import dev.markup.cli.files.FormatSelector;
import dev.markup.cli.files.UsageException;
import dev.markup.cli.job.JobRunner;
import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.flags.Arguments;
import dev.markup.flags.Flag;
import dev.markup.flags.ReadFlags;
import dev.markup.formats.Format;
import dev.markup.formats.Formats;
import dev.markup.formats.InputFormat;
import dev.markup.grammar.CompiledGrammar;
import dev.markup.options.ReadOptions;
import dev.markup.tree.Range;
import dev.markup.workbench.Language;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The flags that select the input format, the read options and the project. */
public final class InputFlags {
  private static final Flag FROM = from(Formats.INPUT.names());

  public static final List<Flag> ALL = forFormats(Formats.INPUT.names());

  private InputFlags() {}

  /** Like {@link #ALL}, for a command that reads only some formats. */
  public static List<Flag> forFormats(List<String> formats) {
    return Flag.concat(List.of(from(formats)), ReadFlags.ALL, ProjectFlags.ALL);
  }

  private static Flag from(List<String> formats) {
    return new Flag(
        "-f",
        "--from",
        "FORMAT",
        "Read " + String.join(", ", formats) + ". Default: by extension, else markup.",
        formats);
  }

  /** Returns the format given with {@code --from}, if any. */
  public static Optional<InputFormat> format(Arguments arguments) throws UsageException {
    String from = arguments.value(FROM);
    return from == null ? Optional.empty() : Optional.of(FormatSelector.named(from, Formats.INPUT));
  }

  /** Loads the project that the files belong to, and reports any errors in it or its grammar. */
  public static Project project(List<String> files, Arguments arguments, JobRunner runner)
      throws UsageException {
    return ProjectFlags.withGrammar(projectWithoutGrammar(files, arguments, runner), runner);
  }

  /** Like {@link #project}, for a command that loads the grammar itself. */
  public static Project projectWithoutGrammar(
      List<String> files, Arguments arguments, JobRunner runner) throws UsageException {
    return ProjectFlags.load(files, arguments, runner);
  }

  /** Returns the read options for golden cases, with their grammar. */
  public static ReadOptions readOptions(Arguments arguments, JobRunner runner)
      throws UsageException {
    return ProjectFlags.withGrammar(ProjectFlags.ofCases(arguments, runner), runner).readOptions();
  }

  /** Warns if {@code --grammar} is for none of the formats that a run reads or writes. */
  public static void checkGrammarIsUsed(
      Project project, Stream<? extends Format> formats, Arguments arguments, JobRunner runner)
      throws UsageException {
    if (arguments.has(ReadFlags.GRAMMAR)
        && project.readOptions().grammar().orElseThrow() instanceof CompiledGrammar grammar) {
      String language = Language.formatOf(grammar).name();
      if (formats.map(Format::name).noneMatch(language::equals)) {
        Diagnostic warning =
            Diagnostic.of(
                Code.DOUBTFUL_GRAMMAR,
                "this grammar is for " + language + ", and no input is in that language",
                "name the language of the input with --from",
                Range.ofFile(grammar.name()));
        ProjectFlags.runOrStop(context -> context.report(warning), runner);
      }
    }
  }
}
