package dev.markup.read.structured;

import dev.markup.read.LineCursor;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Looks along a line for the closer of a bracket that may or may not open something. */
final class Partners {
  private static final boolean[] BRACES = LineCursor.marking("\\{}");
  private static final boolean[] BRACKETS = LineCursor.marking("\\\"']}");

  /** The line whose braces are counted. That is done once, or a long one would be quadratic. */
  private @Nullable Cursor counted;

  private int countedFrom;

  /** For each place from there on, how many closers the openers after it leave over. */
  private int[] spareClosers = {};

  /** The places of the escaped opening braces that pair with an escaped closing one. */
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

  /**
   * Returns whether the rest of a line, from some way ahead, could be the start of a collection.
   */
  static boolean hasItemOrNothing(Cursor cursor, int ahead) {
    return cursor.isBlankFrom(ahead) || Scalars.startsItem(cursor, cursor.afterSpaces(ahead));
  }

  /**
   * Returns the quote that is open after a character, or 0. One that touches a word opens nothing.
   */
  private static int quoteAfter(Cursor cursor, int at, int open) {
    if (open != 0) {
      return cursor.peek(at) == open ? 0 : open;
    }
    return cursor.seesAny("\"'", at) && !Character.isLetterOrDigit(cursor.peek(at - 1))
        ? cursor.peek(at)
        : 0;
  }

  /**
   * Returns whether the line has a closer for the brace some way ahead, that nothing else needs.
   */
  @SuppressWarnings("ReferenceEquality")
  boolean closes(Cursor cursor, int ahead, Scope scope) {
    if (cursor != counted) {
      count(cursor);
    }
    int spare = spareClosers[cursor.index() - countedFrom + ahead + 1] - scope.closersDue();
    return spare > 0 && !(scope.isInTriple && spare % 3 == 0) && !hasEscapedPartner(cursor, ahead);
  }

  /** Returns whether an escaped brace pairs with the one that {@link #closes} was asked about. */
  boolean hasEscapedPartner(Cursor cursor, int ahead) {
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
      int partner = escapedOpeners.pop();
      spareClosers[partner] = 0;
      escapedPairs.set(partner);
    }
  }
}
