package dev.markup.cli;

import dev.markup.cli.args.InputFlags;
import dev.markup.cli.args.ProjectFlags;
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
import dev.markup.cli.job.JobRunner;
import dev.markup.cli.job.NewFilesJob;
import dev.markup.driver.DefaultProject;
import dev.markup.flags.Arguments;
import dev.markup.flags.Flag;
import dev.markup.flags.ReadFlags;
import dev.markup.formats.Formats;
import dev.markup.formats.InputFormat;
import dev.markup.grammar.CompiledGrammar;
import dev.markup.io.FileTree;
import dev.markup.options.ReadOptions;
import dev.markup.workbench.Language;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code markup grammar}: parses the arguments of the grammar tools. */
final class GrammarCommand implements Command {
  private enum Tool {
    TOKENS,
    TREE,
    CHECK,
    COVERAGE,
    DIAGRAM,
    EXPORT,
    SERVE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private static final Flag OUTPUT =
      new Flag("-o", "--output", "FILE", "The output file: SVG for tree, HTML for diagram.");

  @Override
  public List<Flag> flags() {
    return Flag.concat(
        List.of(OUTPUT, PlaygroundTool.PORT),
        InputFlags.forFormats(Formats.languages()),
        ReportFlags.ALL);
  }

  @Override
  public List<String> tools() {
    return Arrays.stream(Tool.values()).map(Tool::toString).toList();
  }

  @Override
  public HelpText help() {
    return new HelpText(
        """
        markup grammar export DIR         the built-in grammars, to edit
        markup grammar serve [DIR] [FILE] a playground in the browser, with a
                                          folder of cases and a sample
        markup grammar tokens [FILE]      the lexer's tokens
        markup grammar tree [FILE]        the parse tree; with -o, as SVG
        markup grammar check [DIR...]     grammar problems, and the cases
                                          that an edit rejects or changes
        markup grammar coverage DIR...    what no case covers
        markup grammar diagram            railroad diagrams, as HTML\
        """,
        "Exports or inspects a language's grammar, using its real lexer.",
        "",
        "",
        """
        Examples:
          markup grammar export house
          markup grammar serve --grammar house/MarkupParser.g4 cases/
          markup grammar tree a.txt -o tree.svg
          markup grammar check --grammar house/MarkupParser.g4 cases/
          markup grammar diagram -o grammar.html

        Exit status: 0 done; 1 the grammar or the document has errors, check finds
        anything, or coverage --strict is below 100%; 2 usage error, or a file cannot
        be read or written.\
        """);
  }

  @Override
  public ExitStatus run(Arguments arguments, JobRunner runner) throws UsageException {
    List<String> allOperands = arguments.operands();
    List<String> operands =
        allOperands.subList(Math.min(1, allOperands.size()), allOperands.size());
    Tool tool = tool(allOperands.isEmpty() ? "" : allOperands.get(0), operands);
    require(tool == Tool.SERVE || !arguments.has(PlaygroundTool.PORT), "only serve takes --port");
    require(
        tool == Tool.TREE || tool == Tool.DIAGRAM || !arguments.has(OUTPUT),
        "only tree and diagram take -o");
    return tool == Tool.SERVE
        ? PlaygroundTool.run(operands, arguments, runner)
        : run(tool, operands, arguments, runner);
  }

  private static ExitStatus run(
      Tool tool, List<String> operands, Arguments arguments, JobRunner runner)
      throws UsageException {
    List<Input> documents = documentsFor(tool, operands, arguments);
    InputFormat format =
        documents.isEmpty() ? InputFlags.format(arguments).orElse(null) : documents.get(0).format();
    if (format != null) {
      UsageException.wrapping(() -> Language.readerOf(format));
    }
    DefaultProject project =
        ProjectFlags.loadWithoutGrammar(
            documents.isEmpty() ? List.of() : operands, arguments, runner);
    Output output = outputFor(tool, documents, project, arguments.value(OUTPUT));
    List<Path> folders = documents.isEmpty() ? FileNames.paths(operands) : List.of();
    Consumer<GrammarTools> action =
        switch (tool) {
          case TOKENS -> tools -> tools.tokens(documents.get(0));
          case TREE -> tools -> tools.tree(documents.get(0), arguments.has(OUTPUT) ? output : null);
          case CHECK -> tools -> tools.check(folders);
          case COVERAGE -> tools -> tools.coverage(folders, arguments.has(ReportFlags.STRICT));
          case DIAGRAM -> tools -> tools.diagram(output);
          case EXPORT, SERVE -> null;
        };
    Job job =
        action == null
            ? export(format, folders.get(0), arguments)
            : GrammarTools.job(
                format,
                project.configuration().grammar(),
                arguments.has(ReadFlags.GRAMMAR),
                project.readOptions(),
                action);
    return runner.withOptions(project.readOptions()).run(List.of(job));
  }

  private static Job export(@Nullable InputFormat format, Path folder, Arguments arguments)
      throws UsageException {
    require(!arguments.has(ReadFlags.GRAMMAR), "export writes the built-in grammars only");
    Map<Path, String> files = new LinkedHashMap<>();
    for (String language : format == null ? Formats.languages() : List.of(format.name())) {
      for (String name :
          Language.readerOf(Formats.INPUT.named(language)).parser().grammar().builtInFiles()) {
        files.put(folder.resolve(name), CompiledGrammar.builtInText(name));
      }
    }
    return new NewFilesJob(files, true);
  }

  private Tool tool(String toolName, List<String> operands) throws UsageException {
    String all = String.join(", ", tools());
    String problem =
        toolName.isEmpty() ? "name a tool" : "there is no tool '" + toolName + "'; use one of";
    Tool tool =
        Arrays.stream(Tool.values())
            .filter(candidate -> candidate.toString().equals(toolName))
            .findFirst()
            .orElseThrow(() -> new UsageException(problem + ": " + all));
    require(tool != Tool.EXPORT || operands.size() == 1, "export needs one folder to write to");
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
    return InputFinder.ofFiles(InputFlags.format(arguments), "name one document")
        .find(operands, ReadOptions.defaults());
  }

  private static Output outputFor(
      Tool tool, List<Input> inputs, DefaultProject project, @Nullable String outputFile)
      throws UsageException {
    if (outputFile != null) {

      String given = FileTree.extension(outputFile).toLowerCase(Locale.ROOT);
      List<String> allowed = tool == Tool.TREE ? List.of("svg") : List.of("html", "htm");
      require(
          given.isEmpty() || allowed.contains(given),
          tool + " -o writes a ." + allowed.get(0) + " file, not ." + given);
    }
    return new OverwriteGuard(inputs, project).claimSingle(outputFile);
  }

  private static void require(boolean condition, String message) throws UsageException {
    if (!condition) {
      throw new UsageException(message);
    }
  }
}
