package dev.markup.read.structured;

import static dev.markup.read.structured.StructuredParser.BLOCK_COMMAND;
import static dev.markup.read.structured.StructuredParser.END;
import static dev.markup.read.structured.StructuredParser.LIFT;

import dev.markup.read.SourceToken;
import dev.markup.source.SourceSpan;
import org.jspecify.annotations.Nullable;

/** A command whose arguments are being read. */
final class Command {
  final SourceToken token;

  /** The indentation of the line where it starts. */
  final SourceSpan indentation;

  /** The level of nesting that its element has or, if it has no name, that it stands in. */
  final int depth;

  /** Whether an implicit argument would make it a block. */
  private final boolean startsLine;

  private final @Nullable SourceToken spaceBefore;

  /** Whether the last argument so far is text. */
  boolean endsInText;

  Command(
      SourceToken token,
      SourceSpan indentation,
      int depth,
      boolean startsLine,
      @Nullable SourceToken spaceBefore) {
    this.token = token;
    this.indentation = indentation;
    this.depth = depth;
    this.startsLine = startsLine;
    this.spaceBefore = spaceBefore;
  }

  boolean hasName() {
    return token.getType() != LIFT;
  }

  boolean isBlock() {
    return token.getType() == BLOCK_COMMAND;
  }

  /** Says that its last argument is implicit, so at a line's start it ends the paragraph above. */
  void endImplicitly() {
    if (startsLine && hasName()) {
      token.retype(BLOCK_COMMAND);
      if (spaceBefore != null) {
        spaceBefore.retype(END);
      }
    }
  }

  /** Returns an opener together with the name, if it touches that. */
  SourceSpan withName(SourceSpan opener) {
    SourceSpan name = token.sourceSpan();
    return name.endPoint().offset() == opener.offset() ? name.through(opener) : opener;
  }
}
