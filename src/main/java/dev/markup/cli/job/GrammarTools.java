package dev.markup.cli.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.cases.BadCaseException;
import dev.markup.cases.Case;
import dev.markup.cases.CaseSettings;
import dev.markup.cli.files.Input;
import dev.markup.cli.files.Output;
import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.dialect.GrammarFile;
import dev.markup.dialect.GrammarFiles;
import dev.markup.dialect.GrammarLoader;
import dev.markup.formats.InputFormat;
import dev.markup.options.ReadOptions;
import dev.markup.tree.Range;
import dev.markup.workbench.CaseComparison;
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
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs a grammar tool: opens its files, calls the workbench and prints the result.
 *
 * @param edited the grammar to use instead of the built-in one, if any
 */
public record GrammarTools(
    Language language,
    InputFormat format,
    @Nullable Input edited,
    ReadOptions options,
    JobContext context) {

  public void tokens(Input document) {
    lex(document).ifPresent(tokens -> print(tokens.rows()));
  }

  /** Prints the parse tree, or draws it as SVG if an output is given. */
  public void tree(Input document, @Nullable Output svgOutput) {
    Optional<List<OutlineRow>> rows =
        grammar(context::report)
            .flatMap(
                grammar ->
                    lex(document)
                        .flatMap(tokens -> ParseResult.of(grammar, tokens, context::report)))
            .map(ParseResult::rows);
    if (svgOutput == null) {
      rows.ifPresent(this::print);
    } else {
      rows.ifPresent(all -> context.write(svgOutput, ParseTreeDiagram.of(all).getBytes(UTF_8)));
    }
  }

  public void check(List<Path> folders) {
    List<Diagnostic> problems = new ArrayList<>();
    Optional<GrammarFile> grammar = grammar(problems::add);
    grammar.ifPresent(file -> problems.addAll(GrammarCheck.of(file, language)));
    List<String> summary = new ArrayList<>();
    if (grammar.isPresent() && !folders.isEmpty()) {
      GrammarFile built =
          edited == null ? grammar.get() : language.builtGrammar(notUnderCheck -> {});
      CaseComparison comparison = new CaseComparison(grammar.get(), built, context::report);
      forEachCase(folders, comparison::add);
      summary.add(comparison.summary());
    }
    // Report these last, or the case failures that they cause would scroll them off the screen.
    problems.forEach(context::report);
    if (!problems.isEmpty()) {
      context.markFailed();
    }
    if (grammar.isPresent()) {
      summary.add("Grammar: " + (problems.isEmpty() ? "clean" : problems.size() + " to fix"));
      context.print(summary);
    }
  }

  public void coverage(List<Path> folders, boolean mustBeComplete) {
    grammar(context::report)
        .ifPresent(
            grammar -> {
              GrammarCoverage coverage = new GrammarCoverage(grammar);
              forEachCase(
                  folders,
                  tokens ->
                      ParseResult.of(grammar, tokens, context::report).ifPresent(coverage::add));
              context.print(coverage.report());
              if (mustBeComplete && !coverage.isComplete()) {
                context.markFailed();
              }
            });
  }

  public void diagram(Output output) {
    grammar(context::report)
        .ifPresent(
            grammar ->
                context.write(output, DiagramPage.of(GrammarDoc.of(grammar)).getBytes(UTF_8)));
  }

  private Optional<GrammarFile> grammar(Consumer<Diagnostic> listener) {
    if (edited == null) {
      return Optional.of(language.builtGrammar(listener));
    }
    return context
        .open(
            edited,
            (bytes, capped) ->
                GrammarLoader.load(Path.of(edited.name()), bytes, format, listener)
                    .map(GrammarFiles::parser))
        .flatMap(Function.identity());
  }

  private Optional<TokenList> lex(Input document) {
    return context
        .open(
            document, (bytes, listener) -> language.lex(document.name(), bytes, options, listener))
        .flatMap(Function.identity());
  }

  private void forEachCase(List<Path> folders, Consumer<TokenList> action) {
    for (Path folder : folders) {
      List<Case> cases = context.findCases(folder);
      boolean isAnyInLanguage = false;
      for (Case golden : cases) {
        Optional<TokenList> tokens = golden.hasInput() ? lex(golden) : Optional.empty();
        tokens.ifPresent(action);
        isAnyInLanguage |= tokens.isPresent();
      }
      if (!cases.isEmpty() && !isAnyInLanguage) {
        String message = "no case here can be read as " + format.name();
        context.report(Diagnostic.of(Code.NO_CASES, message, "", Range.ofFile(folder.toString())));
      }
    }
  }

  /** Returns empty for a case in another language. A case's errors are expected, so not shown. */
  private Optional<TokenList> lex(Case golden) {
    try (InputStream bytes = Files.newInputStream(golden.file())) {
      CaseSettings settings = golden.settings(CaseSettings.of(options, false, false));
      return golden.format(settings).equals(format)
          ? language.lex(golden.file().toString(), bytes, settings.readOptions(), expected -> {})
          : Optional.empty();
    } catch (BadCaseException e) {
      context.report(e.diagnostic());
    } catch (IOException e) {
      context.fail(SystemErrors.cannotReadUnder(golden.file(), e));
    }
    return Optional.empty();
  }

  private void print(List<OutlineRow> rows) {
    context.print(rows.stream().map(OutlineRow::line).toList());
  }
}
