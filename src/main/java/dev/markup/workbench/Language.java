package dev.markup.workbench;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.dialect.GrammarFile;
import dev.markup.dialect.GrammarLoader;
import dev.markup.formats.Formats;
import dev.markup.formats.InputFormat;
import dev.markup.options.ReadOptions;
import dev.markup.read.GrammarReader;
import dev.markup.read.LineLexer;
import dev.markup.read.SourceToken;
import dev.markup.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.Vocabulary;
import org.jspecify.annotations.Nullable;

/** A built-in language: its lexer, and the grammar that its parser was generated from. */
public final class Language {
  private final GrammarReader reader;

  private Language(GrammarReader reader) {
    this.reader = reader;
  }

  /**
   * Returns the language of a format.
   *
   * @throws IllegalArgumentException if no grammar defines the format
   */
  public static Language of(InputFormat format) {
    if (format.reader().get() instanceof GrammarReader reader) {
      return new Language(reader);
    }
    throw new IllegalArgumentException(format.name() + " is read by a library, and has no grammar");
  }

  /** Returns the format whose grammar has this file name, or else the default format. */
  public static InputFormat formatOfGrammar(@Nullable String file) {
    return Formats.languages().stream()
        .map(Formats.INPUT::named)
        .filter(
            format -> file != null && file.endsWith(of(format).reader.parser().grammar().name()))
        .findFirst()
        .orElse(Formats.INPUT.defaultFormat());
  }

  /** Returns the built grammar. It has no errors, or the build would have failed. */
  public GrammarFile builtGrammar(Consumer<Diagnostic> listener) {
    return GrammarLoader.builtIn(reader, listener).parser();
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
              LineLexer lexer = reader.lexer(source, options);
              do {
                tokens.add(lexer.nextToken());
              } while (tokens.get(tokens.size() - 1).getType() != Token.EOF);
            });
    return isComplete
        ? Optional.of(new TokenList(tokens, reader.parser().grammar().rules().vocabulary()))
        : Optional.empty();
  }

  List<String> tokenNames() {
    Vocabulary vocabulary = reader.parser().grammar().rules().vocabulary();
    return IntStream.rangeClosed(Token.MIN_USER_TOKEN_TYPE, vocabulary.getMaxTokenType())
        .mapToObj(vocabulary::getSymbolicName)
        .toList();
  }
}
