package dev.markup.cases;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.flags.Arguments;
import dev.markup.flags.BookFlags;
import dev.markup.flags.Flag;
import dev.markup.flags.ReadFlags;
import dev.markup.formats.Formats;
import dev.markup.options.BookOptions;
import dev.markup.options.ReadOptions;
import dev.markup.report.Messages;
import dev.markup.tree.Range;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The flags of {@code NAME.options}: those of the command that affect a result or a diagnostic. */
final class CaseFlags {
  private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*+\"|'[^']*+'|\\S)++");

  private static final Flag FROM = new Flag("-f", "--from", "FORMAT", "");

  private static final Flag TO = new Flag("-t", "--to", "FORMAT", "");

  private static final Flag PRETTY = Flag.toggle("--pretty", "");

  private static final Flag POSITIONS = Flag.toggle("--positions", "");

  private static final Flag STRICT = Flag.toggle("--strict", "");

  private static final Flag IGNORE_LAYOUT = Flag.toggle("--ignore-layout", "");

  /** A case is always compared with the recovered tree, so this changes nothing. */
  private static final Flag RECOVER = Flag.toggle("--recover", "");

  private static final List<Flag> ALL =
      Flag.concat(
          List.of(FROM, TO, PRETTY, POSITIONS, STRICT, IGNORE_LAYOUT, RECOVER),
          ReadFlags.ALL,
          BookFlags.ALL);

  private CaseFlags() {}

  static CaseSettings read(Path file, CaseSettings base) throws IOException, BadCaseException {
    List<String> words =
        CommentedLines.of(file).content().stream()
            .flatMap(line -> WORD.matcher(line).results())
            .map(word -> word.group().replaceAll("[\"']", ""))
            .toList();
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
    ReadOptions readOptions = ReadFlags.apply(arguments, base.readOptions());
    String grammar = arguments.value(ReadFlags.GRAMMAR);
    if (grammar != null) {
      readOptions =
          readOptions.withGrammar(base.grammars().load(folder.resolve(grammar).normalize()));
    }
    BookOptions book =
        BookFlags.apply(arguments, base.writeOptions().book().withReadOptions(readOptions), folder);
    return new CaseSettings(
        readOptions,
        base.writeOptions()
            .withPretty(arguments.has(PRETTY))
            .withPositions(arguments.has(POSITIONS))
            .withBook(book),
        Optional.ofNullable(arguments.value(FROM)).map(Formats.INPUT::named),
        to == null ? base.to() : Formats.OUTPUT.named(to),
        arguments.has(STRICT) || base.isStrict(),
        arguments.has(IGNORE_LAYOUT) || base.ignoresLayout(),
        base.grammars());
  }
}
