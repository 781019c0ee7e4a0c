package dev.markup.cli.args;

import dev.markup.cli.files.FormatSelector;
import dev.markup.cli.files.UsageException;
import dev.markup.cli.job.JobRunner;
import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.driver.DefaultProject;
import dev.markup.flags.Arguments;
import dev.markup.flags.Flag;
import dev.markup.flags.ReadFlags;
import dev.markup.formats.Format;
import dev.markup.formats.Formats;
import dev.markup.formats.InputFormat;
import dev.markup.grammar.CompiledGrammar;
import dev.markup.tree.Range;
import dev.markup.workbench.Language;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The flags that select the input format, the read options and the project. */
public final class InputFlags {
  private static final Flag FROM = from(Formats.INPUT.builtInNames());

  public static final List<Flag> ALL = forFormats(Formats.INPUT.builtInNames());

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

  /** Warns if {@code --grammar} is for none of the formats that a run reads or writes. */
  public static void checkGrammarIsUsed(
      DefaultProject project,
      Stream<? extends Format> formats,
      Arguments arguments,
      JobRunner runner)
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
