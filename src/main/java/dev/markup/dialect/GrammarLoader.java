package dev.markup.dialect;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.diagnostic.Severity;
import dev.markup.formats.Formats;
import dev.markup.formats.InputFormat;
import dev.markup.grammar.CompiledGrammar;
import dev.markup.grammar.ParserRules;
import dev.markup.grammar.Spelling;
import dev.markup.grammar.TokenRules;
import dev.markup.io.FileProvider;
import dev.markup.options.ReadOptions;
import dev.markup.read.GrammarReader;
import dev.markup.read.WholeText;
import dev.markup.source.Line;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.antlr.v4.parse.ANTLRParser;
import org.antlr.v4.tool.LeftRecursiveRule;
import org.antlr.v4.tool.LexerGrammar;
import org.antlr.v4.tool.Rule;
import org.antlr.v4.tool.ast.GrammarAST;
import org.jspecify.annotations.Nullable;

/** Loads a parser grammar, and the tokens grammar that it names. */
public final class GrammarLoader {
  private static final String BUILT_IN_TOKENS = CompiledGrammar.TOKENS_FILE.replace(".g4", "");

  private final Path file;
  private final FileProvider files;
  private final boolean isBuiltIn;
  private final Consumer<Diagnostic> listener;
  private final List<Diagnostic> warnings = new ArrayList<>();
  private boolean hasErrors;

  /** Prepares to load a parser grammar. The tokens grammar beside it comes from the provider. */
  public GrammarLoader(Path file, FileProvider files, Consumer<Diagnostic> listener) {
    this(file, files, false, listener);
  }

  private GrammarLoader(
      Path file, FileProvider files, boolean isBuiltIn, Consumer<Diagnostic> listener) {
    this.file = file;
    this.files = files;
    this.isBuiltIn = isBuiltIn;
    this.listener = listener;
  }

  /**
   * Loads it for a language or, if that is null, for the one whose tokens it uses. Returns empty
   * after an error.
   */
  public Optional<GrammarFiles> load(@Nullable InputFormat language) throws IOException {
    try (InputStream bytes = files.open(file)) {
      return load(bytes, language);
    }
  }

  /** Like {@link #load(InputFormat)}, when the file is open. */
  public Optional<GrammarFiles> load(InputStream bytes, @Nullable InputFormat language)
      throws IOException {
    return analyse(
        bytes,
        language != null && language.reader().get() instanceof GrammarReader known ? known : null);
  }

  /**
   * Returns the grammar that a reader was built from. It has no errors, or the build had failed.
   */
  public static GrammarFiles builtIn(GrammarReader reader, Consumer<Diagnostic> listener) {
    String name = reader.parser().grammar().name();
    try {
      return new GrammarLoader(Path.of("grammar", name), FileProvider.DISK, true, listener)
          .analyse(builtInBytes(name), reader)
          .orElseThrow();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Optional<GrammarFiles> analyse(InputStream bytes, @Nullable GrammarReader reader)
      throws IOException {
    GrammarSource parser =
        read(file, bytes).flatMap(text -> parse(file, text, ANTLRParser.PARSER)).orElse(null);
    if (parser == null) {
      return Optional.empty();
    }
    CompiledGrammar builtIn = reader == null ? languageOf(parser) : reader.parser().grammar();
    GrammarFile tokens = builtIn.tokens() == null ? null : editedTokens(parser).orElse(null);
    GrammarFile rules =
        hasErrors
            ? null
            : parser
                .analyseParser(TokenTypes.of(builtIn, tokens, parser.tokenNames()))
                .orElse(null);
    if (rules == null || hasErrors) {
      return Optional.empty();
    }
    warnOfLeftRecursion(rules);
    CompiledGrammar compiled = withTokens(compile(rules, builtIn), tokens, builtIn.tokens());
    for (String name : compiled.rules().withMalformedTags()) {
      report(
          rules
              .spanOf(rules.analysed().getRule(name).ast)
              .diagnostic(
                  Code.BAD_GRAMMAR,
                  "the comment of the rule " + name + " starts with a malformed tag",
                  "write <tag> or <tag name=\"value\">"));
    }
    if (tokens != null) {
      new SpellingCheck(tokens, compiled, builtIn, this::report).run();
    }
    Supplier<Optional<GrammarFile>> lazyTokens =
        tokens != null || builtIn.tokens() == null
            ? () -> Optional.ofNullable(tokens)
            : this::builtInTokens;
    return hasErrors
        ? Optional.empty()
        : Optional.of(new GrammarFiles(rules, lazyTokens, compiled));
  }

  private CompiledGrammar compile(GrammarFile rules, CompiledGrammar builtIn) {
    ParserRules parser =
        new ParserRules(
            rules.text(),
            List.of(rules.analysed().getRuleNames()),
            rules.analysed().getVocabulary(),
            rules.atn());
    return new CompiledGrammar(
        file.toString(), builtIn.language(), parser, null, List.copyOf(warnings));
  }

  private static CompiledGrammar withTokens(
      CompiledGrammar grammar, @Nullable GrammarFile edited, @Nullable TokenRules builtIn) {
    if (edited != null) {
      List<String> modes = List.copyOf(((LexerGrammar) edited.analysed()).modes.keySet());
      return grammar.withTokens(
          edited.text(), List.of(edited.analysed().getRuleNames()), modes, edited.atn());
    } else if (builtIn != null) {
      List<String> names = builtIn.spellings().stream().map(Spelling::name).toList();
      return grammar.withTokens(
          CompiledGrammar.builtInText(CompiledGrammar.TOKENS_FILE),
          names,
          builtIn.modeNames(),
          builtIn.atn());
    }
    return grammar;
  }

  /**
   * Returns empty if there are no other spellings than the built-in ones, which saves much time.
   */
  private Optional<GrammarFile> editedTokens(GrammarSource parser) throws IOException {
    GrammarAST option = isBuiltIn ? null : parser.tokenVocabulary().orElse(null);
    if (option == null) {
      return Optional.empty();
    }
    boolean isName = option.getText().chars().allMatch(Character::isJavaIdentifierPart);
    Path beside = file.resolveSibling(isName ? option.getText() + ".g4" : "");
    if (!isName || !files.exists(beside)) {
      if (!option.getText().equals(BUILT_IN_TOKENS)) {
        parser.report(
            Code.BAD_GRAMMAR,
            option,
            "there is no tokens grammar " + option.getText() + ".g4 beside this file",
            "");
      }
      return Optional.empty();
    }
    try (InputStream bytes = files.open(beside)) {
      List<String> builtIn =
          CompiledGrammar.builtInText(CompiledGrammar.TOKENS_FILE).lines().toList();
      return read(beside, bytes)
          .filter(text -> !text.lines().stream().map(Line::toString).toList().equals(builtIn))
          .flatMap(text -> parse(beside, text, ANTLRParser.LEXER))
          .flatMap(GrammarSource::analyseLexer);
    }
  }

  private Optional<GrammarFile> builtInTokens() {
    Path name = Path.of("grammar", CompiledGrammar.TOKENS_FILE);
    try {
      return read(name, builtInBytes(CompiledGrammar.TOKENS_FILE))
          .flatMap(text -> parse(name, text, ANTLRParser.LEXER))
          .flatMap(GrammarSource::analyseLexer);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The most tokens in common decide, then the file's name, and then the order of the formats. */
  private CompiledGrammar languageOf(GrammarSource parser) {
    Set<String> used = parser.tokenNames();
    if (parser
        .tokenVocabulary()
        .filter(name -> name.getText().equals(BUILT_IN_TOKENS))
        .isPresent()) {
      return grammarOf(Formats.INPUT.defaultFormat());
    }
    return Formats.languages().stream()
        .map(name -> grammarOf(Formats.INPUT.named(name)))
        .max(
            Comparator.comparingLong(
                    (CompiledGrammar grammar) ->
                        used.stream().filter(token -> grammar.rules().tokenType(token) > 0).count())
                .thenComparing(grammar -> file.toString().endsWith(grammar.name()))
                .thenComparing(grammar -> grammar.tokens() != null))
        .orElseThrow();
  }

  private static CompiledGrammar grammarOf(InputFormat language) {
    return ((GrammarReader) language.reader().get()).parser().grammar();
  }

  private void warnOfLeftRecursion(GrammarFile rules) {
    for (Rule rule : rules.analysed().rules.values()) {
      if (rule instanceof LeftRecursiveRule recursive && recursive.getAltLabels() != null) {
        String message = "the labels of the left-recursive rule " + rule.name + " name no elements";
        report(
            rules
                .spanOf(rule.ast)
                .diagnostic(Code.DOUBTFUL_GRAMMAR, message, "write it as a loop"));
      }
    }
  }

  private Optional<WholeText> read(Path name, InputStream bytes) throws IOException {
    return WholeText.read(name.toString(), bytes, ReadOptions.defaults(), this::report);
  }

  private Optional<GrammarSource> parse(Path name, WholeText text, int kind) {
    return GrammarSource.parse(name.toString(), text, this::report)
        .filter(source -> source.checkKind(kind));
  }

  private static InputStream builtInBytes(String name) {
    return new ByteArrayInputStream(
        CompiledGrammar.builtInText(name).getBytes(StandardCharsets.UTF_8));
  }

  private void report(Diagnostic diagnostic) {
    hasErrors |= diagnostic.severity() == Severity.ERROR;
    warnings.add(diagnostic);
    listener.accept(diagnostic);
  }
}
