package dev.markup.read.markup;

import static dev.markup.read.markup.MarkupParser.CODE_OPEN;
import static dev.markup.read.markup.MarkupParser.ESCAPE;
import static dev.markup.read.markup.MarkupParser.KEY_START;
import static dev.markup.read.markup.MarkupParser.LINE_BREAK;
import static dev.markup.read.markup.MarkupParser.LINK_CLOSE;
import static dev.markup.read.markup.MarkupParser.LINK_OPEN;
import static dev.markup.read.markup.MarkupParser.MATH_OPEN;
import static dev.markup.read.markup.MarkupParser.RAW_TEXT;
import static dev.markup.read.markup.MarkupParser.SPAN_OPEN;
import static dev.markup.read.markup.MarkupParser.TAG_CLOSE;

import dev.markup.grammar.CompiledGrammar;
import dev.markup.grammar.EnabledTokens;
import dev.markup.grammar.ParserRules;
import dev.markup.grammar.Spelling;
import dev.markup.grammar.SyntaxOption;
import dev.markup.grammar.TokenMatcher;
import dev.markup.grammar.TokenRules;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What the lexer works out from a grammar with some options. It is made once, and threads share it.
 */
final class SpellingTables {
  private static final Set<Integer> BUILT_IN_INLINE =
      Set.of(
          SPAN_OPEN,
          TAG_CLOSE,
          ESCAPE,
          LINE_BREAK,
          LINK_OPEN,
          KEY_START,
          LINK_CLOSE,
          CODE_OPEN,
          MATH_OPEN);

  final TokenMatcher lineStart;
  final TokenMatcher inline;

  /** For the inline tokens that the lexer has code of its own for. */
  final TokenMatcher builtInInline;

  /** The characters that can end a run of text. */
  final boolean[] delimiters;

  final KnownTokens known = new KnownTokens();

  private final ParserRules rules;
  private final EnabledTokens tokens;
  private final Map<String, TokenMatcher> byName = new ConcurrentHashMap<>();
  private final Map<Spelling, LineKind> kinds = new ConcurrentHashMap<>();
  private final Map<Spelling, Boolean> holdsRawText = new ConcurrentHashMap<>();

  private SpellingTables(ParserRules rules, EnabledTokens tokens) {
    this.rules = rules;
    this.tokens = tokens;
    lineStart = tokens.matcherOf(tokens.inMode("LINE_START"));
    inline = tokens.matcherOf(tokens.inMode("INLINE"));
    List<Spelling> builtIn = new ArrayList<>(tokens.inMode("INLINE"));
    builtIn.removeIf(token -> !isBuiltIn(token));
    builtInInline = tokens.matcherOf(builtIn);
    delimiters = inline.addFirstCharacters(Cursor.marking("{"));
  }

  static SpellingTables of(CompiledGrammar grammar, Set<SyntaxOption> options) {
    TokenRules tokens = Objects.requireNonNull(grammar.tokens());
    return tokens.derived(
        options, () -> new SpellingTables(grammar.rules(), tokens.enabledBy(options)));
  }

  /** Returns whether the lexer has code of its own for an inline token. */
  static boolean isBuiltIn(Spelling inlineToken) {
    return BUILT_IN_INLINE.contains(inlineToken.type());
  }

  TokenMatcher named(String name) {
    TokenMatcher matcher = byName.get(name);
    return matcher != null ? matcher : byName.computeIfAbsent(name, tokens::matcherOf);
  }

  /** Returns what a line is that starts with a token and has all else that the token needs. */
  LineKind kindOf(Spelling spelling) {
    LineKind kind = kinds.get(spelling);
    return kind != null
        ? kind
        : kinds.computeIfAbsent(spelling, token -> LineKind.of(token, rules));
  }

  /** Returns whether the parser grammar wants RAW_TEXT after a token. */
  boolean holdsRawText(Spelling opener) {
    return opener.type() == CODE_OPEN
        || opener.type() == MATH_OPEN
        || holdsRawText.computeIfAbsent(
            opener, unknown -> rules.lookahead().followersOf(opener.type()).contains(RAW_TEXT));
  }
}
