package dev.markup.read.structured;

import static dev.markup.read.structured.StructuredParser.BLOCK_COMMAND;
import static dev.markup.read.structured.StructuredParser.END;
import static dev.markup.read.structured.StructuredParser.LIFT;

import dev.markup.read.SourceToken;
import dev.markup.source.SourceSpan;
import org.jspecify.annotations.Nullable;

/** A command whose arguments are being read. */
final class OpenCommand {
  final SourceToken token;

  /** The indentation of the line where it starts. */
  final SourceSpan indentation;

  /** The nesting depth of its element or, if it has no name, of its parent. */
  final int depth;

  /** Whether an implicit argument would make it a block. */
  private final boolean startsLine;

  private final @Nullable SourceToken spaceBefore;

  /** Whether the last argument so far is text. */
  boolean endsInText;

  OpenCommand(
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

  /**
   * A command that starts a line and has an implicit argument is a block, and ends the paragraph.
   */
  void markImplicitArgument() {
    if (startsLine && hasName()) {
      token.retype(BLOCK_COMMAND);
      if (spaceBefore != null) {
        spaceBefore.retype(END);
      }
    }
  }

  /** Extends an opener's span to include the command's name, if they are adjacent. */
  SourceSpan withName(SourceSpan opener) {
    SourceSpan name = token.sourceSpan();
    return name.endPoint().offset() == opener.offset() ? name.through(opener) : opener;
  }
}
