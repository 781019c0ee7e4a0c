package dev.markup.read.markup;

import static dev.markup.read.markup.MarkupParser.LINE_SECTION_OPEN;
import static dev.markup.read.markup.MarkupParser.SECTION_CLOSE;
import static dev.markup.read.markup.MarkupParser.URL;

import dev.markup.grammar.CompiledGrammar;
import dev.markup.grammar.DeadEnds;
import dev.markup.grammar.ParserRules;
import dev.markup.grammar.Samples;
import dev.markup.grammar.Spelling;
import dev.markup.grammar.SyntaxOption;
import dev.markup.grammar.TokenMatcher;
import dev.markup.grammar.TokenMatcher.Match;
import dev.markup.grammar.TokenPart;
import dev.markup.source.Line;
import java.net.URL;
import java.util.Comparator;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.antlr.v4.runtime.atn.ATN;
import org.jspecify.annotations.Nullable;

/** Asks the tokens grammar what a piece of text is. One reader or writer owns each instance. */
final class Spellings {

  final TokenMatcher lineStart;
  final TokenMatcher inline;

  /** The characters that can end a run of text. */
  final boolean[] delimiters;

  private final ParserRules rules;

  private final ATN tokensAtn;
  private final SpellingTables tables;
  private final DeadEnds deadEnds = new DeadEnds();

  Spellings(CompiledGrammar grammar, Set<SyntaxOption> options) {
    rules = grammar.rules();
    tokensAtn = Objects.requireNonNull(grammar.tokens()).atn();
    tables = SpellingTables.of(grammar, options);
    lineStart = tables.lineStart;
    inline = tables.inline;
    delimiters = tables.delimiters;
  }

  KnownTokens known() {
    return tables.known;
  }

  @Nullable Match match(TokenMatcher matcher, Cursor cursor, int ahead) {
    return matcher.match(cursor.line(), cursor.index() + ahead, cursor.end(), deadEnds);
  }

  /** Returns the length of one token at an offset from a cursor, or 0. */
  int length(int type, Cursor cursor, int ahead) {
    return matcherOf(type).length(cursor.line(), cursor.index() + ahead, cursor.end(), deadEnds);
  }

  /** Returns the length of a fragment at an index of a line, or 0. */
  int partLength(TokenPart part, Line line, int index, int end) {
    return tables.named(part.name()).length(line, index, end, deadEnds);
  }

  TokenMatcher matcherOf(int type) {
    return tables.named(rules.tokenName(type));
  }

  /** Returns the matcher for the inline tokens that the lexer has code of its own for. */
  TokenMatcher builtInInline() {
    return tables.builtInInline;
  }

  /** Returns whether only a URL is left of a line, as in a link definition. */
  boolean isOnlyUrlLeft(Cursor cursor) {
    int start = cursor.afterSpaces(0);
    return cursor.reachesLineEnd()
        && start < cursor.remaining()
        && length(URL, cursor, start) == cursor.remaining() - start;
  }

  /** Returns what closes the opener at a cursor. */
  Pair pairOf(Match opener, Cursor cursor) {
    Spelling spelling = opener.spelling();
    int closerType = spelling.type() == LINE_SECTION_OPEN ? SECTION_CLOSE : spelling.closerType();
    int markLength = spelling.hasParts() ? firstPart(opener, cursor) : opener.length();
    return new Pair(
        this,
        closerType,
        matcherOf(closerType),
        cursor.look(Math.max(1, cursor.trimmed(markLength))).text());
  }

  /** Returns whether the parser grammar wants RAW_TEXT after a token. */
  boolean holdsRawText(Spelling opener) {
    return tables.holdsRawText(opener);
  }

  ParserRules rules() {
    return rules;
  }

  /** Returns a token's shortest text up to any parts, without spaces, or "" if it has no rule. */
  String shortestText(int type) {
    TokenMatcher matcher = matcherOf(type);
    if (matcher.isEmpty()) {
      return "";
    }
    Spelling token = matcher.candidates().get(0);
    String prefix = token.prefix().strip();
    boolean isWhole =
        Stream.of(prefix, prefix + " a")
            .anyMatch(line -> match(matcher, new Cursor(Line.of(line)), 0) != null);
    return token.hasParts() || isWhole
        ? prefix
        : Samples.of(token, tokensAtn).stream()
            .map(String::strip)
            .min(Comparator.comparingInt(String::length))
            .orElse(prefix);
  }

  boolean isCloser(Spelling spelling) {
    return rules.nestingOf(spelling.type()) < 0;
  }

  /** Returns what a line is that starts with a token and has all else that the token needs. */
  LineKind kindOf(Spelling spelling) {
    return tables.kindOf(spelling);
  }

  private int firstPart(Match opener, Cursor cursor) {
    int end = cursor.index() + opener.length();
    for (int ahead = opener.spelling().prefix().length(); ahead < opener.length(); ahead++) {
      for (TokenPart part : TokenPart.values()) {
        if (opener.spelling().has(part)
            && partLength(part, cursor.line(), cursor.index() + ahead, end) > 0) {
          return ahead;
        }
      }
    }
    return opener.length();
  }
}
