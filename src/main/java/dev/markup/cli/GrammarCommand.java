package dev.markup.cli;

import dev.markup.cli.args.InputFlags;
import dev.markup.cli.args.ReportFlags;
import dev.markup.cli.files.FileNames;
import dev.markup.cli.files.Input;
import dev.markup.cli.files.InputFinder;
import dev.markup.cli.files.Output;
import dev.markup.cli.files.OverwriteGuard;
import dev.markup.cli.files.UsageException;
import dev.markup.cli.help.HelpText;
import dev.markup.cli.job.ExitStatus;
import dev.markup.cli.job.GrammarTools;
import dev.markup.cli.job.Job;
import dev.markup.cli.terminal.Console;
import dev.markup.flags.Arguments;
import dev.markup.flags.Flag;
import dev.markup.formats.Formats;
import dev.markup.formats.InputFormat;
import dev.markup.io.FileTree;
import dev.markup.options.ReadOptions;
import dev.markup.workbench.Language;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** {@code markup grammar}: parses the arguments of the grammar tools. */
final class GrammarCommand implements Command {
  private enum Tool {
    TOKENS,
    TREE,
    CHECK,
    COVERAGE,
    DIAGRAM;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private static final Flag GRAMMAR =
      Flag.withValue(
          "--grammar",
          "FILE.g4",
          "Use this grammar instead of the built-in one. No rebuild is needed.");

  private static final Flag OUTPUT =
      new Flag("-o", "--output", "FILE", "The output file: SVG for tree, HTML for diagram.");

  @Override
  public List<Flag> flags() {
    return Flag.concat(
        List.of(GRAMMAR, OUTPUT), InputFlags.forFormats(Formats.languages()), ReportFlags.ALL);
  }

  @Override
  public List<String> tools() {
    return Arrays.stream(Tool.values()).map(Tool::toString).toList();
  }

  @Override
  public HelpText help() {
    return new HelpText(
        """
        markup grammar tokens [FILE]      the lexer's tokens
        markup grammar tree [FILE]        the parse tree; with -o, as SVG
        markup grammar check [DIR...]     grammar problems, and the cases
                                          that an edit rejects or changes
        markup grammar coverage DIR...    what no case covers
        markup grammar diagram            railroad diagrams, as HTML\
        """,
        "Inspects a language's grammar, using its real lexer.",
        "",
        "",
        """
        Examples:
          markup grammar tree a.txt -o tree.svg
          markup grammar check --grammar Edited.g4 cases/
          markup grammar diagram -o grammar.html

        Exit status: 0 done; 1 the grammar or the document has errors, check finds
        anything, or coverage --strict is below 100%; 2 usage error, or a file cannot
        be read or written.\
        """);
  }

  @Override
  public ExitStatus run(Arguments arguments, Console console) throws UsageException {
    List<String> allOperands = arguments.operands();
    List<String> operands =
        allOperands.subList(Math.min(1, allOperands.size()), allOperands.size());
    String grammarFile = arguments.value(GRAMMAR);
    String outputFile = arguments.value(OUTPUT);
    Tool tool = tool(allOperands.isEmpty() ? "" : allOperands.get(0), operands, grammarFile);
    List<Input> documents = documentsFor(tool, operands, arguments);
    List<Path> folders = documents.isEmpty() ? FileNames.paths(operands) : List.of();
    InputFormat format =
        documents.isEmpty()
            ? InputFlags.format(arguments).orElseGet(() -> Language.formatOfGrammar(grammarFile))
            : documents.get(0).format();
    Language language = UsageException.wrapping(() -> Language.of(format));
    List<Input> inputs = new ArrayList<>(documents);
    Input grammar =
        grammarFile == null ? null : Input.of(grammarFile, FileNames.path(grammarFile), format);
    if (grammar != null) {
      inputs.add(grammar);
    }
    Output output = outputFor(tool, inputs, outputFile);
    ReadOptions options =
        InputFlags.project(documents.isEmpty() ? List.of() : operands, arguments, console)
            .readOptions();
    Job job =
        context -> {
          GrammarTools grammarTools = new GrammarTools(language, format, grammar, options, context);
          switch (tool) {
            case TOKENS -> grammarTools.tokens(documents.get(0));
            case TREE -> grammarTools.tree(documents.get(0), outputFile == null ? null : output);
            case CHECK -> grammarTools.check(folders);
            case COVERAGE -> grammarTools.coverage(folders, arguments.has(ReportFlags.STRICT));
            case DIAGRAM -> grammarTools.diagram(output);
          }
        };
    return ReportFlags.jobRunner(arguments, console, options).run(List.of(job));
  }

  private Tool tool(String toolName, List<String> operands, @Nullable String grammarFile)
      throws UsageException {
    String all = String.join(", ", tools());
    String problem =
        toolName.isEmpty() ? "name a tool" : "there is no tool '" + toolName + "'; use one of";
    Tool tool =
        Arrays.stream(Tool.values())
            .filter(candidate -> candidate.toString().equals(toolName))
            .findFirst()
            .orElseThrow(() -> new UsageException(problem + ": " + all));
    require(
        tool != Tool.TOKENS || grammarFile == null,
        "tokens come from the lexer alone, so --grammar has no effect");
    require(tool != Tool.COVERAGE || !operands.isEmpty(), "coverage needs a folder of cases");
    require(
        tool != Tool.DIAGRAM || operands.isEmpty(),
        "diagram reads no document; name a grammar with --grammar");
    require(
        operands.stream().noneMatch(name -> name.endsWith(".g4")), "name a grammar with --grammar");
    return tool;
  }

  private static List<Input> documentsFor(Tool tool, List<String> operands, Arguments arguments)
      throws UsageException {
    if (tool != Tool.TOKENS && tool != Tool.TREE) {
      return List.of();
    }
    require(operands.size() <= 1, tool + " takes one document");
    return InputFinder.ofFiles(InputFlags.format(arguments), "name one document").find(operands);
  }

  private static Output outputFor(Tool tool, List<Input> inputs, @Nullable String outputFile)
      throws UsageException {
    if (outputFile != null) {
      require(tool == Tool.TREE || tool == Tool.DIAGRAM, "only tree and diagram take -o");
      String given = FileTree.extension(outputFile).toLowerCase(Locale.ROOT);
      List<String> allowed = tool == Tool.TREE ? List.of("svg") : List.of("html", "htm");
      require(
          given.isEmpty() || allowed.contains(given),
          tool + " -o writes a ." + allowed.get(0) + " file, not ." + given);
    }
    return new OverwriteGuard(inputs, List.of()).claimSingle(outputFile);
  }

  private static void require(boolean condition, String message) throws UsageException {
    if (!condition) {
      throw new UsageException(message);
    }
  }
}
