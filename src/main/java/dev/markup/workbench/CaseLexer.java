package dev.markup.workbench;

import dev.markup.cases.BadCaseException;
import dev.markup.cases.Case;
import dev.markup.cases.CaseSettings;
import dev.markup.io.FileTree;
import dev.markup.options.Grammar;
import dev.markup.options.ReadOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** Lexes the golden cases that are for one grammar, each with its own options. */
public final class CaseLexer {
  private final Language language;
  private final CaseSettings base;

  /** A case, its options and its tokens. */
  public record Lexed(Case golden, ReadOptions options, TokenList tokens) {}

  public CaseLexer(Language language, ReadOptions options) {
    this.language = language;
    this.base = CaseSettings.of(options);
  }

  /** Returns empty for a case in another language, or one that names another grammar. */
  public Optional<Lexed> lex(Case golden) throws IOException, BadCaseException {
    if (!golden.hasInput()) {
      return Optional.empty();
    }
    CaseSettings settings = golden.settings(base);
    ReadOptions own = settings.readOptions();
    return golden.format(settings).equals(language.format())
            && own.grammar().map(this::isThisGrammar).orElse(true)
        ? language.lex(golden.file(), own).map(tokens -> new Lexed(golden, own, tokens))
        : Optional.empty();
  }

  private boolean isThisGrammar(Grammar other) {
    return FileTree.resolved(Path.of(other.name()))
        .equals(FileTree.resolved(Path.of(language.files().compiled().name())));
  }
}
