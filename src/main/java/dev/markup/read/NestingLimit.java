package dev.markup.read;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.source.SourceSpan;

/** The error that every reader reports when nesting is too deep. */
public final class NestingLimit {
  private NestingLimit() {}

  /** Returns the error for the first opener past the limit. */
  public static Diagnostic passedAt(SourceSpan opener, int limit) {
    return opener.diagnostic(
        Code.NESTING_LIMIT,
        "nesting passes the limit of " + limit + " levels here",
        "close whatever is left open above, or raise --max-depth");
  }
}
