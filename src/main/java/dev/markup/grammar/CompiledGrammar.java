package dev.markup.grammar;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.io.Resources;
import dev.markup.options.Grammar;
import dev.markup.options.ReadOptions;
import java.util.List;
import org.antlr.v4.runtime.Vocabulary;
import org.antlr.v4.runtime.atn.ATN;
import org.jspecify.annotations.Nullable;

/**
 * A grammar that is ready to read with, whether it was built in or loaded from a file. The tokens
 * of the built-in grammar have the same types in every edit of it.
 *
 * @param language the file name of the built-in grammar that it is, or that it replaces
 * @param tokens the tokens grammar, if the language has one
 */
public record CompiledGrammar(
    String name,
    String language,
    ParserRules rules,
    @Nullable TokenRules tokens,
    List<Diagnostic> warnings)
    implements Grammar {
  /** The name of the one built-in tokens grammar. */
  public static final String TOKENS_FILE = "MarkupTokens.g4";

  /** Returns the names of the built-in files of this grammar's language. */
  public List<String> builtInFiles() {
    return tokens == null ? List.of(language) : List.of(language, TOKENS_FILE);
  }

  /** Returns the text of a file that was in {@code grammar/} when the program was built. */
  public static String builtInText(String file) {
    return Resources.text(CompiledGrammar.class, file);
  }

  /** Returns a built-in grammar, given the constants of its generated parser. */
  public static CompiledGrammar builtIn(
      String file, String[] ruleNames, Vocabulary vocabulary, ATN atn) {
    ParserRules rules = new ParserRules(builtInText(file), List.of(ruleNames), vocabulary, atn);
    return new CompiledGrammar(file, file, rules, null, List.of());
  }

  /** Returns this grammar with a tokens grammar, given as its text and what ANTLR made of it. */
  public CompiledGrammar withTokens(
      String text, List<String> ruleNames, List<String> modeNames, ATN atn) {
    return new CompiledGrammar(
        name, language, rules, new TokenRules(text, ruleNames, modeNames, atn, rules), warnings);
  }

  /** Returns the grammar of the options if it is for this one's language, and else this one. */
  public CompiledGrammar orEditIn(ReadOptions options) {
    return options.grammar().orElse(this) instanceof CompiledGrammar edit
            && edit.language.equals(language)
        ? edit
        : this;
  }
}
