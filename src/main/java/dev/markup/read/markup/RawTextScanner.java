package dev.markup.read.markup;

import static dev.markup.read.markup.MarkupParser.CODE_OPEN;
import static dev.markup.read.markup.MarkupParser.MATH_OPEN;
import static dev.markup.read.markup.MarkupParser.RAW_TEXT;

import dev.markup.diagnostic.Code;
import dev.markup.grammar.Spelling;
import dev.markup.grammar.TokenMatcher.Match;
import dev.markup.source.SourceSpan;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Scans a pair that holds raw text, such as code or maths. It looks ahead for the closer. */
final class RawTextScanner {
  private final LexerContext context;
  private final PartReader parts;

  /** For each kind of closer, the offset that the last failed search reached. */
  private final Map<String, Long> searchedUntil = new HashMap<>();

  /** How many braces are open in the text that has been searched. */
  private int openBraces;

  RawTextScanner(LexerContext context, PartReader parts) {
    this.context = context;
    this.parts = parts;
  }

  /** Scans the opener at a cursor, which is text if it has no closer. */
  void scan(Match match, Cursor cursor, OpenParagraph paragraph) {
    Spelling spelling = match.spelling();
    Pair pair = context.dialect().spellings().pairOf(match, cursor);
    // A doubled sign, as in $$, is no empty formula.
    int doubled = spelling.isTight() ? pair.closerLength(cursor, match.length()) : 0;
    boolean canOpen =
        !spelling.isTight() || (doubled == 0 && PairMatcher.canOpenTightly(cursor, match.length()));
    SourceSpan opener = cursor.take(match.length() + doubled);
    openBraces = 0;
    SourceSpan closer = canOpen ? findCloser(spelling, pair, cursor, paragraph) : null;
    if (closer == null) {
      reportUnclosed(spelling, opener, cursor);
      paragraph.text().add(opener);
      return;
    }
    if (spelling.type() == CODE_OPEN && opener.touches(closer) && context.dialect().edition() > 1) {
      context
          .diagnostics()
          .report(
              Code.UNPAIRED_DELIMITER,
              opener.through(closer),
              "these two backticks are empty code, and open nothing",
              "use one backtick on each side, or \\code{…} for code that has a backtick");
    }
    paragraph.defer(
        closer,
        () -> {
          parts.attachTo(paragraph.add(spelling.type(), opener), spelling);
          paragraph.add(RAW_TEXT, opener.endPoint().through(closer.startPoint()));
          paragraph.add(pair.closerType(), closer);
        });
  }

  private @Nullable SourceSpan findCloser(
      Spelling opener, Pair pair, Cursor cursor, OpenParagraph paragraph) {
    String kind = pair.closer().isEmpty() ? pair.mark() : opener.name();
    if (cursor.look(0).offset() <= searchedUntil.getOrDefault(kind, -1L)) {
      return null;
    }
    for (Cursor line = cursor; line != null; line = context.nextLineOf(paragraph, line)) {
      int ahead = opener.isTight() ? tightEnd(pair, line, paragraph) : looseEnd(pair, line);
      int length = pair.closerLength(line, ahead);
      if (length > 0 && (!opener.isTight() || PairMatcher.canCloseTightly(line, ahead, length))) {
        searchedUntil.remove(kind);
        return line.between(ahead, ahead + length);
      }
      searchedUntil.put(kind, line.between(ahead, ahead).offset());
      if (ahead < line.remaining()) {
        break;
      }
    }
    return null;
  }

  private static int looseEnd(Pair pair, Cursor line) {
    int ahead = 0;
    while (ahead < line.remaining() && pair.closerLength(line, ahead) == 0) {
      ahead++;
    }
    return ahead;
  }

  /** As in TeX, a backslash escapes. A tag's closing brace ends the search, as in \code{$HOME}. */
  private int tightEnd(Pair pair, Cursor line, OpenParagraph paragraph) {
    int ahead = 0;
    while (ahead < line.remaining() && pair.closerLength(line, ahead) == 0) {
      int c = line.peek(ahead);
      openBraces += c == '{' ? 1 : c == '}' ? -1 : 0;
      if (openBraces < 0 && paragraph.expectedCloser() == '}') {
        break;
      }
      ahead = Math.min(line.remaining(), ahead + (c == '\\' ? 2 : 1));
    }
    return ahead;
  }

  /** A price, or a sign inside a tag, is plainly text. */
  private void reportUnclosed(Spelling spelling, SourceSpan opener, Cursor after) {
    int next = after.peek(0);
    if (spelling.type() == CODE_OPEN) {
      context.diagnostics().unclosedBacktick(opener);
    } else if (spelling.type() == MATH_OPEN
        && openBraces >= 0
        && (Character.isLetter(next) || "\\([{".indexOf(next) >= 0)) {
      context.diagnostics().unclosedFormula(opener);
    }
  }
}
