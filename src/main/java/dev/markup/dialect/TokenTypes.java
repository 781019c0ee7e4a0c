package dev.markup.dialect;

import dev.markup.grammar.CompiledGrammar;
import dev.markup.grammar.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.Vocabulary;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the tokens of an edited grammar. The lexers are built, so their tokens keep their types.
 */
final class TokenTypes {
  private TokenTypes() {}

  /**
   * Returns the types of the names and the literals that a parser grammar can use.
   *
   * @param used the tokens that it mentions
   */
  static Map<String, Integer> of(
      CompiledGrammar builtIn, @Nullable GrammarFile editedTokens, Set<String> used) {
    Vocabulary own = builtIn.rules().vocabulary();
    Vocabulary spelled = editedTokens == null ? own : editedTokens.analysed().getVocabulary();
    Map<String, Integer> types = new LinkedHashMap<>();
    Map<String, Integer> literals = new LinkedHashMap<>();
    for (int type = Token.MIN_USER_TOKEN_TYPE; type <= own.getMaxTokenType(); type++) {
      types.put(builtIn.rules().tokenName(type), type);
    }
    for (int type = Token.MIN_USER_TOKEN_TYPE; type <= spelled.getMaxTokenType(); type++) {
      String name = spelled.getSymbolicName(type);
      if (name != null) {
        types.putIfAbsent(name, types.size() + 1);
        if (spelled.getLiteralName(type) != null) {
          literals.put(spelled.getLiteralName(type), types.get(name));
        }
      }
    }
    // A closer needs no spelling.
    for (String name : List.copyOf(types.keySet())) {
      String closer = name.replaceFirst(Spelling.OPEN + "$", Spelling.CLOSE);
      if (used.contains(closer)) {
        types.putIfAbsent(closer, types.size() + 1);
      }
    }
    types.putAll(literals);
    return types;
  }
}
