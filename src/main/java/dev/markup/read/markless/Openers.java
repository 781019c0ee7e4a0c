package dev.markup.read.markless;

import dev.markup.read.SourceToken;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The openers of a block that wait for their closers. Each is queued as TEXT and retyped when it is
 * closed, so an unfinished one needs no undoing and no search.
 */
final class Openers {
  private final Reading reading;
  private final Containers containers;
  private final Deque<Opener> open = new ArrayDeque<>();
  private boolean hasPassedLimit;

  private static final class Opener {
    final Pair pair;
    final SourceToken token;

    /** The innermost pair that is not {@link Pair#QUOTED}, from this one outward. */
    final @Nullable Pair holder;

    /** How deep the finished directives inside it nest. */
    int height;

    Opener(Pair pair, SourceToken token, @Nullable Pair holder) {
      this.pair = pair;
      this.token = token;
      this.holder = holder;
    }
  }

  Openers(Reading reading, Containers containers) {
    this.reading = reading;
    this.containers = containers;
  }

  /** Returns the one pair, other than {@link Pair#QUOTED}, whose closer counts now. */
  @Nullable Pair holder() {
    return open.isEmpty() ? null : open.getFirst().holder;
  }

  boolean isInQuotes() {
    return !open.isEmpty() && open.getFirst().pair == Pair.QUOTED;
  }

  void push(Pair pair, SourceToken token) {
    open.push(new Opener(pair, token, pair == Pair.QUOTED ? holder() : pair));
  }

  /**
   * Finishes the innermost directive of a pair. Past the nesting limit it stays text, and gives
   * false.
   */
  boolean close(Pair pair) {
    while (open.getFirst().pair != pair) {
      abandon();
    }
    Opener opener = open.getFirst();
    opener.height++;
    abandon();
    boolean fits = reading.allows(containers.depth() + opener.height);
    if (fits) {
      opener.token.retype(pair.openerType);
    } else if (!hasPassedLimit) {
      hasPassedLimit = true;
      reading.faults.tooDeep(opener.token.sourceSpan());
    }
    return fits;
  }

  /** Stops waiting for the innermost closer. */
  void abandon() {
    int height = open.pop().height;
    if (!open.isEmpty()) {
      open.getFirst().height = Math.max(open.getFirst().height, height);
    }
  }

  /**
   * Leaves all as text. Of two alike that are both open, the second was probably meant to close.
   */
  void abandonAll() {
    Set<Pair> seen = EnumSet.noneOf(Pair.class);
    while (!open.isEmpty()) {
      Opener opener = open.removeLast();
      if (opener.pair.closesWithItsOpener() && !seen.add(opener.pair)) {
        reading.faults.crossed(opener.token.sourceSpan());
        open.clear();
      }
    }
    hasPassedLimit = false;
  }
}
