package dev.markup.cases;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.driver.DefaultProject;
import dev.markup.extension.TagRenderer;
import dev.markup.flags.Arguments;
import dev.markup.flags.BookFlags;
import dev.markup.flags.Flag;
import dev.markup.flags.ReadFlags;
import dev.markup.formats.Formats;
import dev.markup.options.BookOptions;
import dev.markup.options.Grammar;
import dev.markup.options.ReadOptions;
import dev.markup.report.Messages;
import dev.markup.tree.Range;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The flags of {@code NAME.options}: those of the command that affect a result or a diagnostic. */
final class CaseFlags {
  private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*+\"|'[^']*+'|\\S)++");

  private static final Flag FROM = new Flag("-f", "--from", "FORMAT", "");

  private static final Flag TO = new Flag("-t", "--to", "FORMAT", "");

  private static final Flag CONFIG = Flag.withValue("--config", "FILE", "");
  private static final Flag PRETTY = Flag.toggle("--pretty", "");

  private static final Flag POSITIONS = Flag.toggle("--positions", "");

  private static final Flag STRICT = Flag.toggle("--strict", "");

  private static final Flag IGNORE_LAYOUT = Flag.toggle("--ignore-layout", "");

  /** A case is always compared with the recovered tree, so this changes nothing. */
  private static final Flag RECOVER = Flag.toggle("--recover", "");

  private static final List<Flag> ALL =
      Flag.concat(
          List.of(FROM, TO, CONFIG, PRETTY, POSITIONS, STRICT, IGNORE_LAYOUT, RECOVER),
          ReadFlags.ALL,
          BookFlags.ALL);

  private CaseFlags() {}

  /**
   * Returns the configuration that a file names. If the file is invalid, running its case says so.
   */
  static Optional<Path> configurationIn(Path file) {
    try {
      return Optional.ofNullable(new Arguments(ALL, wordsOf(file)).value(CONFIG))
          .map(file::resolveSibling);
    } catch (IOException | BadCaseException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private static List<String> wordsOf(Path file) throws IOException, BadCaseException {
    return CommentedLines.of(file).content().stream()
        .flatMap(line -> WORD.matcher(line).results())
        .map(word -> word.group().replaceAll("[\"']", ""))
        .toList();
  }

  static CaseSettings read(Path file, CaseSettings base) throws IOException, BadCaseException {
    List<String> words = wordsOf(file);
    try {
      return apply(new Arguments(ALL, words), base, file.resolveSibling(""));
    } catch (IllegalArgumentException e) {
      String message = "invalid options: " + Messages.asClause(e.getMessage());
      throw new BadCaseException(
          Diagnostic.of(Code.BAD_CASE_OPTIONS, message, "", Range.ofFile(file.toString())));
    }
  }

  private static CaseSettings apply(Arguments arguments, CaseSettings base, Path folder)
      throws IOException, BadCaseException {
    if (!arguments.operands().isEmpty()) {
      throw new IllegalArgumentException(arguments.operands().get(0) + " is not an option");
    }
    String to = arguments.value(TO);
    if (to != null && !Case.TREE_FORMATS.contains(to) && !Case.BOOK_FORMATS.contains(to)) {
      throw new IllegalArgumentException(
          "a case can expect xml, json, html, latex or rtf, not " + to);
    }
    DefaultProject project = base.project();
    String config = arguments.value(CONFIG);
    if (config != null) {
      project = configured(project, base.resources().project(folder.resolve(config).normalize()));
    }
    project = project.withReadOptions(options -> ReadFlags.apply(arguments, options));
    String grammarFile = arguments.value(ReadFlags.GRAMMAR);
    if (grammarFile != null) {
      Grammar grammar = base.resources().grammar(folder.resolve(grammarFile).normalize());
      project = project.withReadOptions(options -> options.withGrammar(grammar));
    }
    CaseSettings.Comparing ofRun = base.comparing();
    return new CaseSettings(
        project
            .withBook(book -> BookFlags.apply(arguments, book, folder))
            .withOptions(
                options ->
                    options
                        .withPretty(arguments.has(PRETTY))
                        .withPositions(arguments.has(POSITIONS))),
        Optional.ofNullable(arguments.value(FROM)).map(Formats.INPUT::named),
        to == null ? base.to() : Formats.OUTPUT.named(to),
        new CaseSettings.Comparing(
            arguments.has(STRICT) || ofRun.isStrict(),
            arguments.has(IGNORE_LAYOUT) || ofRun.ignoresLayout(),
            ofRun.maxDifferences()),
        base.resources());
  }

  /** The run keeps what no configuration can say, such as its limits and its filters. */
  private static DefaultProject configured(DefaultProject ofRun, DefaultProject loaded) {
    ReadOptions own = loaded.readOptions();
    ReadOptions merged =
        ofRun
            .readOptions()
            .withEdition(own.edition())
            .withMarkdown(own.markdown())
            .withSubdocuments(own.subdocuments())
            .withRoot(own.root().orElseThrow());
    BookOptions book =
        loaded.book().withReadOptions(own.grammar().map(merged::withGrammar).orElse(merged));
    for (Map.Entry<String, TagRenderer> renderer : ofRun.book().tagRenderers().entrySet()) {
      book = book.withTagRenderer(renderer.getKey(), renderer.getValue());
    }
    BookOptions complete = ofRun.book().urlResolver().map(book::withUrlResolver).orElse(book);
    return ofRun.withConfiguration(loaded.configuration()).withBook(any -> complete);
  }
}
