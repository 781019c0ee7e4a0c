package dev.markup.read.markless;

import dev.markup.read.SourceToken;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The opening delimiters of a block that are not yet closed. Each is queued as TEXT and retyped
 * when it is closed, so an unclosed one needs no backtracking or lookahead.
 */
final class DelimiterStack {
  private final FileContext context;
  private final ContainerStack containers;
  private final Deque<Opener> open = new ArrayDeque<>();
  private boolean limitReported;

  private static final class Opener {
    final DelimiterPair pair;
    final SourceToken token;

    /** The innermost pair that is not {@link DelimiterPair#QUOTED}, from this one outward. */
    final @Nullable DelimiterPair enclosing;

    /** The nesting depth of the closed directives inside it. */
    int height;

    Opener(DelimiterPair pair, SourceToken token, @Nullable DelimiterPair enclosing) {
      this.pair = pair;
      this.token = token;
      this.enclosing = enclosing;
    }
  }

  DelimiterStack(FileContext context, ContainerStack containers) {
    this.context = context;
    this.containers = containers;
  }

  /** Returns the only pair, other than {@link DelimiterPair#QUOTED}, that can be closed now. */
  @Nullable DelimiterPair enclosing() {
    return open.isEmpty() ? null : open.getFirst().enclosing;
  }

  boolean isInQuotes() {
    return !open.isEmpty() && open.getFirst().pair == DelimiterPair.QUOTED;
  }

  void push(DelimiterPair pair, SourceToken token) {
    open.push(new Opener(pair, token, pair == DelimiterPair.QUOTED ? enclosing() : pair));
  }

  /**
   * Closes the innermost directive of a pair. Past the nesting limit it stays text, and the result
   * is false.
   */
  boolean close(DelimiterPair pair) {
    while (open.getFirst().pair != pair) {
      pop();
    }
    Opener opener = open.getFirst();
    opener.height++;
    pop();
    boolean fits = context.allowsDepth(containers.depth() + opener.height);
    if (fits) {
      opener.token.retype(pair.openerType);
    } else if (!limitReported) {
      limitReported = true;
      context.diagnostics.tooDeep(opener.token.sourceSpan());
    }
    return fits;
  }

  /** Pops the innermost opener without retyping it. */
  void pop() {
    int height = open.pop().height;
    if (!open.isEmpty()) {
      open.getFirst().height = Math.max(open.getFirst().height, height);
    }
  }

  /**
   * Leaves all openers as text. If one is open twice, the second was probably meant to close it.
   */
  void clear() {
    Set<DelimiterPair> seen = EnumSet.noneOf(DelimiterPair.class);
    while (!open.isEmpty()) {
      Opener opener = open.removeLast();
      if (opener.pair.closesWithItsOpener() && !seen.add(opener.pair)) {
        context.diagnostics.unpairedDelimiter(opener.token.sourceSpan());
        open.clear();
      }
    }
    limitReported = false;
  }
}
