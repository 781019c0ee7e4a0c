package dev.markup.read.structured;

import static dev.markup.read.structured.StructuredParser.AMOUNT;
import static dev.markup.read.structured.StructuredParser.BRACKET_OPEN;
import static dev.markup.read.structured.StructuredParser.COLON;
import static dev.markup.read.structured.StructuredParser.COMMA;
import static dev.markup.read.structured.StructuredParser.DECORATOR;
import static dev.markup.read.structured.StructuredParser.EQUALS;
import static dev.markup.read.structured.StructuredParser.KEY;
import static dev.markup.read.structured.StructuredParser.LINE_END;
import static dev.markup.read.structured.StructuredParser.MALFORMED;
import static dev.markup.read.structured.StructuredParser.STRING;
import static dev.markup.read.structured.StructuredParser.TIMESTAMP;
import static dev.markup.read.structured.StructuredParser.UNIT;

import dev.markup.read.TokenQueue;
import dev.markup.source.SourceSpan;
import java.util.Optional;
import java.util.function.Consumer;

/** Scans a collection's items. A malformed item is kept, and scanning resumes at the next one. */
final class CollectionScanner {
  private final TokenQueue tokens;
  private final ScopeStack scopes;
  private final StructuredDiagnostics diagnostics;

  CollectionScanner(TokenQueue tokens, ScopeStack scopes, StructuredDiagnostics diagnostics) {
    this.tokens = tokens;
    this.scopes = scopes;
    this.diagnostics = diagnostics;
  }

  /** Consumes at least one character, or closes the collection. */
  void scan(Cursor cursor) {
    ItemState item = scopes.top().item;
    if (Cursor.isSpace(cursor.peek(0))) {
      cursor.skip(cursor.afterSpaces(0));
    } else if (cursor.peek(0) == ']') {
      scanCloser(cursor);
    } else if (endsEnclosingArgument(cursor, 0)) {
      scopes.close("} ends the argument around it");
    } else if (cursor.peek(0) == ',') {
      scanComma(cursor, item);
    } else if (item.hasValue) {
      scanAfterValue(cursor, item);
    } else if (cursor.seesAny("\"'", 0)) {
      scanString(cursor, item);
    } else {
      scanUnquoted(cursor, item);
    }
  }

  /** A line end separates items, like a comma. */
  void endLine() {
    ItemState item = scopes.top().item;
    if (item.hasValue || item.pendingPrefix != null) {
      item.finish(tokens, diagnostics);
      tokens.addEnd(LINE_END);
    }
  }

  /**
   * Closes the collections that a line cannot be part of, so that one missing bracket does not turn
   * all the prose after it into bad items.
   */
  void endBefore(Cursor cursor, boolean followsBlank) {
    if (scopes.top().kind != Scope.Kind.COLLECTION) {
      return;
    }
    boolean isCommand = cursor.peek(0) == '\\';
    boolean isProse = followsBlank && !looksLikeItem(cursor);
    while (scopes.top().kind == Scope.Kind.COLLECTION
        && (isCommand || isProse)
        && cursor.indentation().length() <= scopes.top().indentation.length()) {
      scopes.close("the text on line " + cursor.line().number());
      scopes.endLine();
    }
  }

  /** A line is prose if its first word is followed by more words or a full stop. */
  private static boolean looksLikeItem(Cursor cursor) {
    int word = ScalarSyntax.afterWord(cursor, 0);
    int next = cursor.afterSpaces(word);
    return ScalarSyntax.startsItem(cursor, 0)
        || cursor.seesAny(",#/%", 0)
        || cursor.seesAny("=:]", next)
        || (cursor.isBlankFrom(next + (cursor.peek(next) == ',' ? 1 : 0))
            && !cursor.seesAny(".!?", Math.max(0, word - 1)));
  }

  private void scanCloser(Cursor cursor) {
    Scope closed = scopes.top();
    boolean isMisaligned =
        cursor.startsLine() && cursor.indentation().length() < closed.indentation.length();
    scopes.closeWith(cursor.take(1));
    if (closed.command == null && scopes.top().likelyUnclosed == null) {
      scopes.top().likelyUnclosed =
          closed.likelyUnclosed == null && isMisaligned ? closed.opener : closed.likelyUnclosed;
    }
  }

  private void scanComma(Cursor cursor, ItemState item) {
    item.finish(tokens, diagnostics);
    if (!item.allowsComma) {
      diagnostics.badItem(cursor.look(1), "an item", "remove the comma, or write nil before it");
    }
    item.allowsComma = false;
    tokens.add(COMMA, cursor.take(1));
  }

  private void scanAfterValue(Cursor cursor, ItemState item) {
    if (cursor.peek(0) == ':' && !item.hasKey) {
      item.recordKey(tokens.add(COLON, cursor.take(1)).sourceSpan());
      return;
    }
    if (!item.isReported) {
      diagnostics.missingComma(cursor.look(ScalarSyntax.afterWord(cursor, 1)), item.hasKey);
    }
    tokens.addEnd(COMMA);
    item.startNext();
    item.isReported = true;
  }

  private void scanString(Cursor cursor, ItemState item) {
    int length = ScalarSyntax.stringLength(cursor);
    if (length == 0) {
      diagnostics.unclosedString(cursor.look(ScalarSyntax.quotesAt(cursor)));
      item.isReported = true;
      addValue(MALFORMED, cursor.take(beforeLastBrackets(cursor)), item);
    } else if (!scanKey(cursor, length, "=", item)) {
      addValue(STRING, cursor.take(length), item);
    }
  }

  private void scanUnquoted(Cursor cursor, ItemState item) {
    if (cursor.peek(0) == '[') {
      scanNested(cursor, item);
    } else if (cursor.peek(0) == '@' && !item.hasDecorator && cursor.afterName(1) > 1) {
      item.recordDecorator(tokens.add(DECORATOR, cursor.take(cursor.afterName(1))).sourceSpan());
    } else if (TimestampSyntax.looksLikeTimestamp(cursor)) {
      scanTimestamp(cursor, item);
    } else {
      scanWord(cursor, item);
    }
  }

  private void scanNested(Cursor cursor, ItemState item) {
    if (scopes.checkDepth(scopes.top().depth + 1, cursor.look(1))) {
      SourceSpan opener = cursor.take(1);
      addValue(BRACKET_OPEN, opener, item);
      scopes.openNested(opener, cursor.indentation());
    } else {
      addValue(MALFORMED, cursor.take(itemLength(cursor)), item);
    }
  }

  private void scanTimestamp(Cursor cursor, ItemState item) {
    int length = TimestampSyntax.lengthAt(cursor);
    Optional<String> expected =
        length == 0
            ? Optional.of("a timestamp")
            : TimestampSyntax.validate(cursor.look(length).text());
    if (expected.isEmpty()) {
      addValue(TIMESTAMP, cursor.take(length), item);
      return;
    }
    String fix =
        length == 0 ? "write it as " + TimestampSyntax.FORMS : "correct it, or put it in quotes";
    addMalformed(cursor, item, span -> diagnostics.badItem(span, expected.get(), fix));
  }

  private void scanWord(Cursor cursor, ItemState item) {
    String word = cursor.look(ScalarSyntax.afterWord(cursor, 0)).text();
    int type = ScalarSyntax.typeOf(word);
    if (scanKey(cursor, cursor.afterName(0), type == MALFORMED ? "=:" : "=", item)) {
      return;
    }
    if (type == AMOUNT) {
      int amount = ScalarSyntax.amountLength(word);
      tokens.add(AMOUNT, cursor.take(amount));
      addValue(UNIT, cursor.take(word.length() - amount), item);
    } else if (type != MALFORMED) {
      addValue(type, cursor.take(word.length()), item);
    } else {
      boolean isKey =
          item.pendingPrefix == null && cursor.seesAny("=:", cursor.afterSpaces(word.length()));
      addMalformed(cursor, item, isKey ? diagnostics::badKey : diagnostics::badValue);
    }
  }

  /** Scans a key, if the item can have one and one of the separators follows it. */
  private boolean scanKey(Cursor cursor, int length, String separators, ItemState item) {
    if (length == 0
        || item.pendingPrefix != null
        || !cursor.seesAny(separators, cursor.afterSpaces(length))) {
      return false;
    }
    tokens.add(KEY, cursor.take(length));
    cursor.skip(cursor.afterSpaces(0));
    item.recordKey(tokens.add(cursor.peek(0) == '=' ? EQUALS : COLON, cursor.take(1)).sourceSpan());
    return true;
  }

  private void addMalformed(Cursor cursor, ItemState item, Consumer<SourceSpan> report) {
    SourceSpan rest = cursor.take(itemLength(cursor));
    if (!item.isReported) {
      report.accept(rest);
    }
    addValue(MALFORMED, rest, item);
  }

  private void addValue(int type, SourceSpan value, ItemState item) {
    tokens.add(type, value);
    item.recordValue();
  }

  /** Returns the distance to the first comma or closer outside the item's own brackets. */
  private int itemLength(Cursor cursor) {
    int open = 0;
    int length = 0;
    while (length < cursor.remaining()
        && (open > 0 || !(cursor.seesAny(",]", length) || endsEnclosingArgument(cursor, length)))) {
      open += cursor.seesAny("[{", length) ? 1 : open > 0 && cursor.seesAny("]}", length) ? -1 : 0;
      length++;
    }
    return cursor.trimmed(length);
  }

  /** An unclosed string most likely ends before the closing brackets at the end of its line. */
  private static int beforeLastBrackets(Cursor cursor) {
    int length = cursor.remaining();
    while (length > 0 && cursor.peek(length - 1) != ']') {
      length--;
    }
    while (length > 0 && cursor.peek(length - 1) == ']') {
      length--;
    }
    return cursor.trimmed(length == 0 ? cursor.remaining() : length);
  }

  private boolean endsEnclosingArgument(Cursor cursor, int ahead) {
    Scope scope = scopes.top();
    return cursor.peek(ahead) == '}'
        && (scope.pendingClosers() > 0 || (scope.isInTriple && cursor.sees("}}}", ahead)));
  }
}
