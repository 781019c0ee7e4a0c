package dev.markup.cli.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.cases.BadCaseException;
import dev.markup.cases.Case;
import dev.markup.cli.files.Input;
import dev.markup.cli.files.Output;
import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.dialect.GrammarLoader;
import dev.markup.formats.Formats;
import dev.markup.formats.InputFormat;
import dev.markup.io.FileProvider;
import dev.markup.options.ReadOptions;
import dev.markup.report.SystemErrors;
import dev.markup.tree.Range;
import dev.markup.workbench.CaseComparison;
import dev.markup.workbench.CaseLexer;
import dev.markup.workbench.GrammarCheck;
import dev.markup.workbench.GrammarCoverage;
import dev.markup.workbench.GrammarDoc;
import dev.markup.workbench.Language;
import dev.markup.workbench.OutlineRow;
import dev.markup.workbench.ParseResult;
import dev.markup.workbench.TokenList;
import dev.markup.workbench.picture.DiagramPage;
import dev.markup.workbench.picture.ParseTreeDiagram;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs a grammar tool: opens its files, calls the workbench and prints the result. */
public final class GrammarTools {
  private final Language language;
  private final ReadOptions options;
  private final JobContext context;

  /** They are reported last, or the failures that they cause would scroll them off the screen. */
  private final List<Diagnostic> problems;

  private interface CaseAction {
    void accept(CaseLexer.Lexed input) throws IOException;
  }

  private GrammarTools(
      Language language, ReadOptions options, JobContext context, List<Diagnostic> problems) {
    this.language = language;
    this.options = options;
    this.context = context;
    this.problems = problems;
  }

  /**
   * Returns a job that loads a grammar and, unless that has errors, runs a tool.
   *
   * @param format the language, or null if the edited grammar or the default decides
   * @param edited the grammar to use instead of the built-in one, if any
   * @param isExplicit false if that is only configured, and so may be for another language
   */
  public static Job job(
      @Nullable InputFormat format,
      @Nullable Path edited,
      boolean isExplicit,
      ReadOptions options,
      Consumer<GrammarTools> tool) {
    InputFormat orDefault = Objects.requireNonNullElse(format, Formats.INPUT.defaultFormat());
    return context -> {
      List<Diagnostic> problems = new ArrayList<>();
      Optional<Language> language =
          edited == null
              ? Optional.of(Language.builtIn(orDefault, problems::add))
              : context
                  .open(
                      Input.of(edited.toString(), edited, orDefault),
                      (bytes, capped) ->
                          new GrammarLoader(edited, FileProvider.DISK, problems::add)
                              .load(bytes, isExplicit ? format : null))
                  .flatMap(files -> files.map(Language::of));
      language
          .map(
              found ->
                  format == null || format.equals(found.format())
                      ? found
                      : Language.builtIn(format, problems::add))
          .ifPresent(found -> tool.accept(new GrammarTools(found, options, context, problems)));
      problems.forEach(context::report);
    };
  }

  public void tokens(Input document) {
    lex(document).ifPresent(tokens -> print(tokens.rows()));
  }

  /** Prints the parse tree, or draws it as SVG if an output is given. */
  public void tree(Input document, @Nullable Output svgOutput) {
    Optional<List<OutlineRow>> rows =
        lex(document)
            .flatMap(tokens -> ParseResult.of(language.parser(), tokens, context::report))
            .map(ParseResult::rows);
    if (svgOutput == null) {
      rows.ifPresent(this::print);
    } else {
      rows.ifPresent(all -> context.write(svgOutput, ParseTreeDiagram.of(all).getBytes(UTF_8)));
    }
  }

  public void check(List<Path> folders) {
    problems.addAll(GrammarCheck.of(language));
    List<String> summary = new ArrayList<>();
    if (!folders.isEmpty()) {
      Language builtIn = Language.builtIn(language.format(), notUnderCheck -> {});
      CaseComparison comparison = new CaseComparison(language, builtIn, options, context::report);
      forEachCase(folders, comparison::add);
      summary.add(comparison.summary());
    }
    if (!problems.isEmpty()) {
      context.markFailed();
    }
    summary.add("Grammar: " + (problems.isEmpty() ? "clean" : problems.size() + " to fix"));
    problems.forEach(context::report);
    problems.clear();
    context.print(summary);
  }

  public void coverage(List<Path> folders, boolean mustBeComplete) {
    GrammarCoverage coverage = new GrammarCoverage(language);
    forEachCase(
        folders,
        input ->
            ParseResult.of(language.parser(), input.tokens(), context::report)
                .ifPresent(coverage::add));
    context.print(coverage.report());
    if (mustBeComplete && !coverage.isComplete()) {
      context.markFailed();
    }
  }

  public void diagram(Output output) {
    context.write(output, DiagramPage.of(GrammarDoc.of(language)).getBytes(UTF_8));
  }

  private Optional<TokenList> lex(Input document) {
    return context
        .open(
            document, (bytes, listener) -> language.lex(document.name(), bytes, options, listener))
        .flatMap(Function.identity());
  }

  private void forEachCase(List<Path> folders, CaseAction action) {
    CaseLexer lexer = new CaseLexer(language, options);
    for (Path folder : folders) {
      List<Case> cases = context.findCases(folder);
      boolean isAnyInLanguage = false;
      for (Case golden : cases) {
        isAnyInLanguage |= visit(golden, lexer, action);
      }
      if (!cases.isEmpty() && !isAnyInLanguage) {
        String message = "no case here can be read as " + language.format().name();
        context.report(Diagnostic.of(Code.NO_CASES, message, "", Range.ofFile(folder.toString())));
      }
    }
  }

  /** Returns whether the case is one for this grammar. */
  private boolean visit(Case golden, CaseLexer lexer, CaseAction action) {
    try {
      Optional<CaseLexer.Lexed> input = lexer.lex(golden);
      if (input.isPresent()) {
        action.accept(input.get());
      }
      return input.isPresent();
    } catch (BadCaseException e) {
      context.report(e.diagnostic());
    } catch (IOException e) {
      context.fail(SystemErrors.cannotReadUnder(golden.file(), e));
    }
    return false;
  }

  private void print(List<OutlineRow> rows) {
    context.print(rows.stream().map(OutlineRow::line).toList());
  }
}
