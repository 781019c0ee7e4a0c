package dev.markup.workbench;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.dialect.GrammarFile;
import dev.markup.dialect.GrammarFiles;
import dev.markup.dialect.GrammarLoader;
import dev.markup.formats.Formats;
import dev.markup.formats.InputFormat;
import dev.markup.grammar.CompiledGrammar;
import dev.markup.grammar.ParserRules;
import dev.markup.options.ReadOptions;
import dev.markup.read.GrammarReader;
import dev.markup.read.LineLexer;
import dev.markup.read.SourceToken;
import dev.markup.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.Token;

/** A language as the grammar tools see it: a built-in lexer, and a built-in or edited grammar. */
public record Language(InputFormat format, GrammarFiles files) {
  /**
   * Returns the reader of a format.
   *
   * @throws IllegalArgumentException if no grammar defines the format
   */
  public static GrammarReader readerOf(InputFormat format) {
    if (format.reader().get() instanceof GrammarReader reader) {
      return reader;
    }
    throw new IllegalArgumentException(format.name() + " is read by a library, and has no grammar");
  }

  /** Returns a format with its built-in grammar, which can have warnings but no errors. */
  public static Language builtIn(InputFormat format, Consumer<Diagnostic> listener) {
    return new Language(format, GrammarLoader.builtIn(readerOf(format), listener));
  }

  /** Returns a grammar with the format that it is for. */
  public static Language of(GrammarFiles files) {
    return new Language(formatOf(files.compiled()), files);
  }

  /** Returns the format that a grammar is for. */
  public static InputFormat formatOf(CompiledGrammar grammar) {
    return Formats.languages().stream()
        .map(Formats.INPUT::named)
        .filter(format -> readerOf(format).parser().grammar().name().equals(grammar.language()))
        .findFirst()
        .orElseThrow();
  }

  public GrammarFile parser() {
    return files.parser();
  }

  /** Returns the tokens grammar. Only Markup has one. */
  public Optional<GrammarFile> tokens() {
    return files.tokens().get();
  }

  /** Returns all of an input's tokens, or empty after a fatal error. */
  public Optional<TokenList> lex(
      String name, InputStream bytes, ReadOptions options, Consumer<Diagnostic> listener)
      throws IOException {
    Source source = Source.ofBytes(name, bytes, options, listener);
    source.sizes().limitDocument();
    List<SourceToken> tokens = new ArrayList<>();
    boolean isComplete =
        source.read(
            () -> {
              LineLexer lexer = readerOf(format).lexer(source, appliedTo(options));
              do {
                tokens.add(lexer.nextToken());
              } while (tokens.get(tokens.size() - 1).getType() != Token.EOF);
            });
    return isComplete
        ? Optional.of(new TokenList(tokens, files.compiled().rules()))
        : Optional.empty();
  }

  /** Returns the tokens of a case's input. Its errors are expected, so they are not reported. */
  Optional<TokenList> lex(Path file, ReadOptions options) throws IOException {
    try (InputStream bytes = Files.newInputStream(file)) {
      return lex(file.toString(), bytes, options, expected -> {});
    }
  }

  public ReadOptions appliedTo(ReadOptions options) {
    return options.withGrammar(files.compiled());
  }

  boolean hasTextOf(Language other) {
    return parser().hasTextOf(other.parser())
        && tokens().map(own -> own.hasTextOf(other.tokens().orElseThrow())).orElse(true);
  }

  /** Returns the names of the tokens that the built-in lexer knows. */
  List<String> builtInTokens() {
    ParserRules rules = readerOf(format).parser().grammar().rules();
    return IntStream.rangeClosed(Token.MIN_USER_TOKEN_TYPE, rules.vocabulary().getMaxTokenType())
        .mapToObj(rules::tokenName)
        .toList();
  }
}
