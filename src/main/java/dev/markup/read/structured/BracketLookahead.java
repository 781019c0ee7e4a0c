package dev.markup.read.structured;

import dev.markup.read.LineCursor;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Looks ahead on a line for a matching closer, to decide whether a bracket opens an argument. */
final class BracketLookahead {
  private static final boolean[] BRACES = LineCursor.marking("\\{}");
  private static final boolean[] BRACKETS = LineCursor.marking("\\\"']}");

  /** The line whose braces are counted. Counting once per line avoids quadratic time. */
  private @Nullable Cursor counted;

  private int countedFrom;

  /** For each offset from {@link #countedFrom}, the number of unmatched closers from there on. */
  private int[] spareClosers = {};

  /** The offsets of the escaped opening braces that match an escaped closing brace. */
  private final BitSet escapedPairs = new BitSet();

  /** Returns whether the {@code \[} that comes next opens a collection, and is not an escape. */
  static boolean opensCollection(Cursor cursor) {
    int quote = 0;
    int at = cursor.distanceToAny(BRACKETS, 2);
    // Stopping at the next \[ keeps a line of them linear.
    while (at < cursor.remaining()
        && !cursor.sees("\\[", at)
        && (quote != 0 || cursor.peek(at) != '}')) {
      if (quote == 0 && (cursor.peek(at) == ']' || cursor.sees("\\]", at))) {
        return cursor.peek(at) == ']';
      }
      quote = quoteAfter(cursor, at, quote);
      at = cursor.distanceToAny(BRACKETS, at + (cursor.peek(at) == '\\' && quote != '\'' ? 2 : 1));
    }
    return hasItemOrNothing(cursor, 2);
  }

  /** Returns whether the line from an offset on could be the start of a collection. */
  static boolean hasItemOrNothing(Cursor cursor, int ahead) {
    return cursor.isBlankFrom(ahead) || ScalarSyntax.startsItem(cursor, cursor.afterSpaces(ahead));
  }

  /**
   * Returns the quote that is open after a character, or 0. A quote directly after a word does not
   * open a string.
   */
  private static int quoteAfter(Cursor cursor, int at, int open) {
    if (open != 0) {
      return cursor.peek(at) == open ? 0 : open;
    }
    return cursor.seesAny("\"'", at) && !Character.isLetterOrDigit(cursor.peek(at - 1))
        ? cursor.peek(at)
        : 0;
  }

  /** Returns whether the brace at an offset has a closer on its line that no other opener needs. */
  @SuppressWarnings("ReferenceEquality")
  boolean closes(Cursor cursor, int ahead, Scope scope) {
    if (cursor != counted) {
      count(cursor);
    }
    int spare = spareClosers[cursor.index() - countedFrom + ahead + 1] - scope.pendingClosers();
    return spare > 0 && !(scope.isInTriple && spare % 3 == 0) && !hasEscapedCloser(cursor, ahead);
  }

  /** Returns whether an escaped brace matches the one at an offset. Call {@link #closes} first. */
  boolean hasEscapedCloser(Cursor cursor, int ahead) {
    return escapedPairs.get(cursor.index() - countedFrom + ahead);
  }

  private void count(Cursor cursor) {
    counted = cursor;
    countedFrom = cursor.index();
    escapedPairs.clear();
    spareClosers = new int[cursor.remaining() + 1];
    markBraces(cursor);
    for (int i = spareClosers.length - 2; i >= 0; i--) {
      spareClosers[i] = Math.max(0, spareClosers[i] + spareClosers[i + 1]);
    }
  }

  /** Puts 1 at each closer and -1 at each opener, outside raw text and escaped pairs. */
  private void markBraces(Cursor cursor) {
    Deque<Integer> escapedOpeners = new ArrayDeque<>();
    int at = 0;
    while (at < cursor.remaining()) {
      boolean isEscaped = cursor.peek(at) == '\\';
      at += isEscaped ? 1 : 0;
      boolean isArgument = at > 0 && cursor.peek(at) == '{' && !Cursor.isSpace(cursor.peek(at - 1));
      RawFence fence = isArgument ? RawFence.at(cursor, at) : null;
      if (fence != null) {
        int closer = fence.findCloser(cursor, at + fence.length());
        at = closer < 0 ? cursor.remaining() : closer + fence.length() - 1;
      } else if (cursor.seesAny("{}", at)) {
        markBrace(at, cursor.peek(at) == '{', isEscaped, escapedOpeners);
      }
      at = cursor.distanceToAny(BRACES, at + 1);
    }
  }

  private void markBrace(int at, boolean opens, boolean isEscaped, Deque<Integer> escapedOpeners) {
    if (opens || !isEscaped) {
      spareClosers[at] = opens ? -1 : 1;
    }
    if (opens) {
      escapedOpeners.push(isEscaped ? at : -1);
    } else if (!isEscaped) {
      escapedOpeners.poll();
    } else if (!escapedOpeners.isEmpty() && escapedOpeners.element() >= 0) {
      int opener = escapedOpeners.pop();
      spareClosers[opener] = 0;
      escapedPairs.set(opener);
    }
  }
}
