package dev.markup.read.structured;

import dev.markup.source.SourceSpan;
import org.jspecify.annotations.Nullable;

/** The lexer's state for the document, or for one open argument or collection. */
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

  /** The enclosing scope, or null for the document. */
  final @Nullable Scope outer;

  final Kind kind;
  final SourceSpan opener;
  final int depth;

  /** The command that this is an argument of, or null for a nested collection. */
  final @Nullable OpenCommand command;

  /** The indentation of the line where the command starts or, without one, of the opener's line. */
  final SourceSpan indentation;

  /** The indentation of the innermost indented block, which may be this scope. */
  final @Nullable BlockIndent blockIndent;

  /** Whether three braces would close this scope or one around it. */
  final boolean isInTriple;

  private final int enclosingClosers;

  /** Whether a paragraph, or the text of a line, has started. */
  boolean hasContent;

  /** The white space since the last content. It is empty for a line end. */
  @Nullable SourceSpan gap;

  /** The number of literal opening braces in this paragraph that are not yet matched. */
  int openTextBraces;

  /** The delimiter of raw text in braces. */
  @Nullable RawFence fence;

  /** The raw text so far. */
  @Nullable SourceSpan rawText;

  /** The opener of a nested collection whose closer is aligned with this collection instead. */
  @Nullable SourceSpan likelyUnclosed;

  final ItemState item = new ItemState();

  /** Creates the document's scope. */
  Scope(SourceSpan start) {
    outer = null;
    kind = Kind.DOCUMENT;
    opener = start;
    depth = 0;
    command = null;
    indentation = start;
    blockIndent = null;
    isInTriple = false;
    enclosingClosers = 0;
  }

  Scope(
      Kind kind,
      SourceSpan opener,
      SourceSpan indentation,
      int depth,
      @Nullable OpenCommand command,
      Scope outer) {
    this.outer = outer;
    this.kind = kind;
    this.opener = opener;
    this.depth = depth;
    this.command = command;
    boolean isIndented = kind == Kind.BLOCK || kind == Kind.RAW_BLOCK;
    this.indentation = indentation;
    blockIndent = isIndented ? new BlockIndent(indentation) : outer.blockIndent;
    isInTriple = kind == Kind.TRIPLE || outer.isInTriple;
    enclosingClosers = outer.pendingClosers();
  }

  boolean allowsBlocks() {
    return kind == Kind.DOCUMENT || kind == Kind.TRIPLE || kind == Kind.BLOCK;
  }

  /** Returns how many closing braces must come before the line ends. */
  int pendingClosers() {
    return switch (kind) {
      case BRACES -> enclosingClosers + 1 + openTextBraces;
      case COLLECTION -> enclosingClosers;
      default -> 0;
    };
  }

  /** Returns the span that a diagnostic about the opener points to. */
  SourceSpan openerSpan() {
    return command == null ? opener : command.withName(opener);
  }
}
