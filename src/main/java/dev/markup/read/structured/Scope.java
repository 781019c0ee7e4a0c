package dev.markup.read.structured;

import dev.markup.source.SourceSpan;
import org.jspecify.annotations.Nullable;

/** The document, or an argument or a collection that is open. */
final class Scope {
  enum Kind {
    DOCUMENT,
    /** Text in { }. */
    BRACES,
    /** Text in {{{ }}}. */
    TRIPLE,
    /** The text after a colon, to the end of the line. */
    LINE,
    /** The text that is indented below a colon. */
    BLOCK,
    /** Raw text in braces. */
    RAW,
    /** The raw text that is indented below a !. */
    RAW_BLOCK,
    COLLECTION
  }

  /** The scope around it, which the document lacks. */
  final @Nullable Scope outer;

  final Kind kind;
  final SourceSpan opener;
  final int depth;

  /** The command that this is an argument of. A collection in a collection has none. */
  final @Nullable Command command;

  /** The indentation of the line where that command starts, or else the opener. */
  final SourceSpan indentation;

  /** That of the innermost indented block, which may be this one. */
  final @Nullable Margin margin;

  /** Whether three braces would close this scope or one around it. */
  final boolean isInTriple;

  private final int bracesAround;

  /** Whether a paragraph has begun, or a line's text. */
  boolean hasContent;

  /** The white space since the last content. It is empty if that is the end of a line. */
  @Nullable SourceSpan gap;

  /** How many opening braces of this paragraph are text, and wait for a closer that is text too. */
  int looseBraces;

  /** What closes raw text in braces. */
  @Nullable RawFence fence;

  /** The raw text so far. */
  @Nullable SourceSpan rawText;

  /** The opener of an inner collection whose closer stands where this one's should. */
  @Nullable SourceSpan suspect;

  /** How far the current item of a collection has got. */
  final ItemState item = new ItemState();

  /** Makes the document's scope. */
  Scope(SourceSpan start) {
    outer = null;
    kind = Kind.DOCUMENT;
    opener = start;
    depth = 0;
    command = null;
    indentation = start;
    margin = null;
    isInTriple = false;
    bracesAround = 0;
  }

  Scope(
      Kind kind,
      SourceSpan opener,
      SourceSpan indentation,
      int depth,
      @Nullable Command command,
      Scope outer) {
    this.outer = outer;
    this.kind = kind;
    this.opener = opener;
    this.depth = depth;
    this.command = command;
    boolean isIndented = kind == Kind.BLOCK || kind == Kind.RAW_BLOCK;
    this.indentation = indentation;
    margin = isIndented ? new Margin(indentation) : outer.margin;
    isInTriple = kind == Kind.TRIPLE || outer.isInTriple;
    bracesAround = outer.closersDue();
  }

  boolean holdsBlocks() {
    return kind == Kind.DOCUMENT || kind == Kind.TRIPLE || kind == Kind.BLOCK;
  }

  /** Returns how many closing braces must come before the line ends. */
  int closersDue() {
    return switch (kind) {
      case BRACES -> bracesAround + 1 + looseBraces;
      case COLLECTION -> bracesAround;
      default -> 0;
    };
  }

  /** Returns the opener as a message points to it. */
  SourceSpan place() {
    return command == null ? opener : command.withName(opener);
  }
}
