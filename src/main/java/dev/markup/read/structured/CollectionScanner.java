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

/** Scans the inside of a collection. What is malformed is kept, and the next item starts afresh. */
final class CollectionScanner {
  private final TokenQueue tokens;
  private final Scopes scopes;
  private final Faults faults;

  CollectionScanner(TokenQueue tokens, Scopes scopes, Faults faults) {
    this.tokens = tokens;
    this.scopes = scopes;
    this.faults = faults;
  }

  /** Takes at least one character, or closes the collection. */
  void scan(Cursor cursor) {
    ItemState item = scopes.top().item;
    if (Cursor.isSpace(cursor.peek(0))) {
      cursor.skip(cursor.afterSpaces(0));
    } else if (cursor.peek(0) == ']') {
      scanCloser(cursor);
    } else if (endsArgumentAround(cursor, 0)) {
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

  /** The end of a line is a comma. */
  void endLine() {
    ItemState item = scopes.top().item;
    if (item.hasValue || item.wantsValue != null) {
      item.finish(tokens, faults);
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
    boolean isProse = followsBlank && !isItemAttempted(cursor);
    while (scopes.top().kind == Scope.Kind.COLLECTION
        && (isCommand || isProse)
        && cursor.indentation().length() <= scopes.top().indentation.length()) {
      scopes.close("the text on line " + cursor.line().number());
      scopes.endLine();
    }
  }

  /** A line of prose starts with a word that more words or a full stop follow. */
  private static boolean isItemAttempted(Cursor cursor) {
    int word = Scalars.afterWord(cursor, 0);
    int next = cursor.afterSpaces(word);
    return Scalars.startsItem(cursor, 0)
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
    if (closed.command == null && scopes.top().suspect == null) {
      scopes.top().suspect =
          closed.suspect == null && isMisaligned ? closed.opener : closed.suspect;
    }
  }

  private void scanComma(Cursor cursor, ItemState item) {
    item.finish(tokens, faults);
    if (!item.allowsComma) {
      faults.badItem(cursor.look(1), "an item", "remove the comma, or write nil before it");
    }
    item.allowsComma = false;
    tokens.add(COMMA, cursor.take(1));
  }

  private void scanAfterValue(Cursor cursor, ItemState item) {
    if (cursor.peek(0) == ':' && !item.hasKey) {
      item.takeKey(tokens.add(COLON, cursor.take(1)).sourceSpan());
      return;
    }
    if (!item.isReported) {
      faults.missingComma(cursor.look(Scalars.afterWord(cursor, 1)), item.hasKey);
    }
    tokens.addEnd(COMMA);
    item.startNext();
    item.isReported = true;
  }

  private void scanString(Cursor cursor, ItemState item) {
    int length = Scalars.stringLength(cursor);
    if (length == 0) {
      faults.unclosedString(cursor.look(Scalars.quotesAt(cursor)));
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
      item.takeDecorator(tokens.add(DECORATOR, cursor.take(cursor.afterName(1))).sourceSpan());
    } else if (Timestamps.isAttempted(cursor)) {
      scanTimestamp(cursor, item);
    } else {
      scanWord(cursor, item);
    }
  }

  private void scanNested(Cursor cursor, ItemState item) {
    if (scopes.allows(scopes.top().depth + 1, cursor.look(1))) {
      SourceSpan opener = cursor.take(1);
      addValue(BRACKET_OPEN, opener, item);
      scopes.openNested(opener, cursor.indentation());
    } else {
      addValue(MALFORMED, cursor.take(itemLength(cursor)), item);
    }
  }

  private void scanTimestamp(Cursor cursor, ItemState item) {
    int length = Timestamps.lengthAt(cursor);
    Optional<String> expected =
        length == 0
            ? Optional.of("a timestamp")
            : Timestamps.expectedIn(cursor.look(length).text());
    if (expected.isEmpty()) {
      addValue(TIMESTAMP, cursor.take(length), item);
      return;
    }
    String fix = length == 0 ? "write it as " + Timestamps.FORMS : "mend it, or put it in quotes";
    addMalformed(cursor, item, place -> faults.badItem(place, expected.get(), fix));
  }

  private void scanWord(Cursor cursor, ItemState item) {
    String word = cursor.look(Scalars.afterWord(cursor, 0)).text();
    int type = Scalars.typeOf(word);
    if (scanKey(cursor, cursor.afterName(0), type == MALFORMED ? "=:" : "=", item)) {
      return;
    }
    if (type == AMOUNT) {
      int amount = Scalars.amountLength(word);
      tokens.add(AMOUNT, cursor.take(amount));
      addValue(UNIT, cursor.take(word.length() - amount), item);
    } else if (type != MALFORMED) {
      addValue(type, cursor.take(word.length()), item);
    } else {
      boolean isKey =
          item.wantsValue == null && cursor.seesAny("=:", cursor.afterSpaces(word.length()));
      addMalformed(cursor, item, isKey ? faults::badKey : faults::badValue);
    }
  }

  /** Takes the next characters as a key, if the item can have one and one of some signs follows. */
  private boolean scanKey(Cursor cursor, int length, String signs, ItemState item) {
    if (length == 0
        || item.wantsValue != null
        || !cursor.seesAny(signs, cursor.afterSpaces(length))) {
      return false;
    }
    tokens.add(KEY, cursor.take(length));
    cursor.skip(cursor.afterSpaces(0));
    item.takeKey(tokens.add(cursor.peek(0) == '=' ? EQUALS : COLON, cursor.take(1)).sourceSpan());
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
    item.takeValue();
  }

  /** Returns how far the item goes on: to the first comma or closer outside its own brackets. */
  private int itemLength(Cursor cursor) {
    int open = 0;
    int length = 0;
    while (length < cursor.remaining()
        && (open > 0 || !(cursor.seesAny(",]", length) || endsArgumentAround(cursor, length)))) {
      open += cursor.seesAny("[{", length) ? 1 : open > 0 && cursor.seesAny("]}", length) ? -1 : 0;
      length++;
    }
    return cursor.trimmed(length);
  }

  /** A string that is not closed most likely ends before the brackets that its line ends with. */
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

  private boolean endsArgumentAround(Cursor cursor, int ahead) {
    Scope scope = scopes.top();
    return cursor.peek(ahead) == '}'
        && (scope.closersDue() > 0 || (scope.isInTriple && cursor.sees("}}}", ahead)));
  }
}
