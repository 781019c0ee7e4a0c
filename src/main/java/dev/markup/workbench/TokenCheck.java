package dev.markup.workbench;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.dialect.GrammarFile;
import dev.markup.grammar.Spelling;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.antlr.v4.tool.ast.GrammarAST;

/** Compares the tokens that the rules use with those that the lexer and the spellings give. */
final class TokenCheck {
  private final Language language;
  private final GrammarFile parser;
  private final List<String> builtIn;
  private final Consumer<Diagnostic> listener;
  private final Set<String> spelled = new HashSet<>();
  private final Set<String> seen = new HashSet<>();

  TokenCheck(Language language, Consumer<Diagnostic> listener) {
    this.language = language;
    this.parser = language.parser();
    this.builtIn = language.builtInTokens();
    this.listener = listener;
  }

  void run() {
    language
        .tokens()
        .ifPresent(
            file -> {
              file.spelledTokens().forEach(token -> spelled.add(token.getText()));
              file.spelledTokens().forEach(token -> check(token, file));
              file.declaredTokens().forEach(token -> check(token, file));
            });
    parser.declaredTokens().forEach(token -> check(token, parser));
    for (String name : builtIn) {
      if (!seen.contains(name)) {
        checkUndeclared(name);
      }
    }
  }

  private void check(GrammarAST token, GrammarFile file) {
    String name = token.getText();
    if (!seen.add(name)) {
      return;
    }
    if (!parser.matches(name)) {
      listener.accept(
          file.spanOf(token)
              .diagnostic(
                  Code.UNUSED_TOKEN,
                  "no rule uses the token " + name,
                  "use it in a rule, or remove it"));
    } else if (!builtIn.contains(name)
        && !spelled.contains(name)
        && !spelled.contains(name.replaceFirst(Spelling.CLOSE + "$", Spelling.OPEN))) {
      listener.accept(
          file.spanOf(token)
              .diagnostic(
                  Code.UNMATCHED_TOKEN,
                  "the lexer, as it was built, has no token " + name,
                  language.tokens().isPresent()
                      ? "give it a rule in the tokens grammar"
                      : "emit it in the lexer, and build"));
    }
  }

  /** Removing a token's spelling is how a tokens grammar switches it off. */
  private void checkUndeclared(String name) {
    if (language.tokens().isEmpty()) {
      listener.accept(
          parser
              .spanOf(parser.originalAst())
              .diagnostic(
                  Code.UNMATCHED_TOKEN,
                  "the lexer has a token " + name + ", and this grammar has none of that name",
                  "add it to tokens {…}, or remove it from the lexer"));
    }
  }
}
