package dev.markup.read.structured;

import static dev.markup.read.structured.StructuredParser.BANG;
import static dev.markup.read.structured.StructuredParser.BRACE_OPEN;
import static dev.markup.read.structured.StructuredParser.BRACKET_OPEN;
import static dev.markup.read.structured.StructuredParser.COLON;
import static dev.markup.read.structured.StructuredParser.INDENT;
import static dev.markup.read.structured.StructuredParser.RAW_OPEN;
import static dev.markup.read.structured.StructuredParser.RAW_TEXT;
import static dev.markup.read.structured.StructuredParser.SEMICOLON;
import static dev.markup.read.structured.StructuredParser.TRIPLE_OPEN;

import dev.markup.read.TokenQueue;
import dev.markup.source.SourceSpan;
import org.jspecify.annotations.Nullable;

/** Scans the argument or semicolon that directly follows a command. */
final class ArgumentScanner {
  private final TokenQueue tokens;
  private final ScopeStack scopes;
  private final StructuredDiagnostics diagnostics;

  /** The last command whose argument was the rest of its line, until the next line is seen. */
  private @Nullable OpenCommand restOfLineCommand;

  ArgumentScanner(TokenQueue tokens, ScopeStack scopes, StructuredDiagnostics diagnostics) {
    this.tokens = tokens;
    this.scopes = scopes;
    this.diagnostics = diagnostics;
  }

  /** Returns whether the next characters belong to a command. If not, the command has ended. */
  boolean scan(Cursor cursor) {
    OpenCommand command = scopes.pendingCommand;
    scopes.pendingCommand = null;
    if (command == null) {
      return false;
    }
    boolean isData = cursor.peek(0) == '[';
    boolean isImplicit = cursor.seesAny(":!", 0) && scopes.top().kind != Scope.Kind.BRACES;
    if (!isData && !isImplicit && cursor.peek(0) != '{') {
      return scanEnding(cursor, command);
    }
    int depth = command.depth + (isData || !command.hasName() ? 1 : 0);
    if (!scopes.checkDepth(depth, cursor.look(1))) {
      return false;
    } else if (isData) {
      open(Scope.Kind.COLLECTION, BRACKET_OPEN, cursor.take(1), depth, command);
    } else if (isImplicit) {
      openImplicit(cursor, depth, command);
    } else {
      openBraces(cursor, depth, command);
    }
    command.endsInText = !isData;
    return true;
  }

  /** Consumes the part of a line that belongs to the open raw text. */
  void scanRaw(Cursor cursor) {
    Scope scope = scopes.top();
    RawFence fence = scope.fence;
    int closer = fence == null ? -1 : fence.findCloser(cursor, 0);
    SourceSpan part = cursor.take(closer < 0 ? cursor.remaining() : closer);
    scope.rawText = (scope.rawText == null ? cursor.indentation() : scope.rawText).through(part);
    if (fence != null && closer >= 0) {
      scopes.closeWith(cursor.take(fence.length()));
    }
  }

  /** Warns if a line looks like a continuation of the rest-of-line argument above it. */
  void checkLineBelow(Cursor cursor, boolean followsBlank) {
    if (restOfLineCommand != null
        && !followsBlank
        && scopes.top().allowsBlocks()
        && scopes.top().depth < restOfLineCommand.depth
        && cursor.indentation().length() > restOfLineCommand.indentation.length()) {
      diagnostics.indentedBelowLine(cursor.indentation(), restOfLineCommand.token.sourceSpan());
    }
    restOfLineCommand = null;
  }

  private boolean scanEnding(Cursor cursor, OpenCommand command) {
    if (cursor.peek(0) == ';') {
      if (command.endsInText && (cursor.remaining() == 1 || Cursor.isSpace(cursor.peek(1)))) {
        diagnostics.redundantSemicolon(cursor.look(1));
      }
      tokens.add(SEMICOLON, cursor.take(1));
      return true;
    }
    int gap = cursor.afterSpaces(0);
    boolean isData =
        cursor.peek(gap) == '['
            && !command.endsInText
            && BracketLookahead.hasItemOrNothing(cursor, gap + 1);
    if (cursor.peek(gap) == '{' || isData) {
      diagnostics.detachedOpener(cursor.look(gap + 1).without(gap, 0), command.token.sourceSpan());
    }
    return false;
  }

  private void openBraces(Cursor cursor, int depth, OpenCommand command) {
    RawFence opened = RawFence.at(cursor, 0);
    if (opened != null) {
      Scope scope = open(Scope.Kind.RAW, RAW_OPEN, cursor.take(opened.length()), depth, command);
      scope.fence = opened;
      scope.rawText = cursor.look(0);
      scanRaw(cursor);
      if (!opened.isMultiline() && scopes.top().kind == Scope.Kind.RAW) {
        scopes.close("the line ends");
      }
    } else if (cursor.sees("{{{", 0)) {
      checkNotCode(cursor.look(3), command);
      open(Scope.Kind.TRIPLE, TRIPLE_OPEN, cursor.take(3), depth, command);
    } else {
      open(Scope.Kind.BRACES, BRACE_OPEN, cursor.take(1), depth, command);
    }
  }

  private void openImplicit(Cursor cursor, int depth, OpenCommand command) {
    boolean isRaw = cursor.peek(0) == '!';
    SourceSpan mark = cursor.take(1);
    command.markImplicitArgument();
    tokens.add(isRaw ? BANG : COLON, mark);
    cursor.skip(cursor.afterSpaces(0));
    if (cursor.atEnd()) {
      tokens.addEnd(INDENT);
      scopes.open(isRaw ? Scope.Kind.RAW_BLOCK : Scope.Kind.BLOCK, mark, depth, command);
      if (!isRaw) {
        checkNotCode(mark, command);
      }
      return;
    }
    if (command.endsInText) {
      diagnostics.implicitArgumentAfterText(mark);
    }
    restOfLineCommand = command;
    if (isRaw) {
      tokens
          .add(RAW_TEXT, cursor.look(cursor.trimmed(cursor.remaining())))
          .attach(RawTextDecoder.SINGLE_LINE);
      cursor.skip(cursor.remaining());
      scopes.finish(command);
    } else {
      scopes.open(Scope.Kind.LINE, mark, depth, command);
    }
  }

  private void checkNotCode(SourceSpan opener, OpenCommand command) {
    SourceSpan name = command.token.sourceSpan();
    String tag = TokenText.name(name);
    if (tag.equals("pre") || tag.equals("code")) {
      diagnostics.flattenedCode(opener, name);
    }
  }

  private Scope open(Scope.Kind kind, int type, SourceSpan opener, int depth, OpenCommand command) {
    tokens.add(type, opener);
    return scopes.open(kind, opener, depth, command);
  }
}
