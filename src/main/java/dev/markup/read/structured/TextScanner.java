package dev.markup.read.structured;

import static dev.markup.read.structured.StructuredParser.COMMAND;
import static dev.markup.read.structured.StructuredParser.ESCAPE;
import static dev.markup.read.structured.StructuredParser.LIFT;

import dev.markup.read.LineCursor;
import dev.markup.read.SourceToken;
import dev.markup.read.TokenQueue;
import dev.markup.source.SourceSpan;

/** Scans words, escapes, the names of commands, and the braces that end text. */
final class TextScanner {
  private static final boolean[] SPECIAL = LineCursor.marking("\\{}");

  private final TokenQueue tokens;
  private final ScopeStack scopes;
  private final StructuredDiagnostics diagnostics;
  private final BracketLookahead lookahead = new BracketLookahead();

  TextScanner(TokenQueue tokens, ScopeStack scopes, StructuredDiagnostics diagnostics) {
    this.tokens = tokens;
    this.scopes = scopes;
    this.diagnostics = diagnostics;
  }

  /** Consumes at least one character. */
  void scan(Cursor cursor) {
    switch (cursor.peek(0)) {
      case '\\' -> scanBackslash(cursor);
      case '{' -> scanOpeningBrace(cursor);
      case '}' -> scanClosingBrace(cursor);
      default -> scanWords(cursor);
    }
  }

  private void scanWords(Cursor cursor) {
    int spaces = cursor.afterSpaces(0);
    if (spaces > 0) {
      scopes.top().gap = cursor.take(spaces);
      return;
    }
    if (cursor.peek(0) == '\u00a0' && cursor.startsLine()) {
      diagnostics.leadingNoBreakSpace(cursor.look(1));
    }
    scopes.addWords(cursor.take(cursor.trimmed(cursor.distanceToAny(SPECIAL, 0))));
  }

  private void scanBackslash(Cursor cursor) {
    int name = afterCommandName(cursor);
    Scope scope = scopes.top();
    if (name > 1 || opensArgument(cursor, scope)) {
      if (scopes.checkDepth(scope.depth + 1, cursor.look(Math.max(name, 2)))) {
        startCommand(cursor, name, scope);
      } else {
        scopes.addWords(cursor.take(lengthOfTooDeep(cursor)));
      }
    } else if (cursor.seesAny(TokenText.ESCAPABLE, 1)) {
      scopes.startContent(cursor.look(2));
      tokens.add(ESCAPE, cursor.take(2));
    } else {
      diagnostics.strayBackslash(cursor.look(1));
      scopes.addWords(cursor.take(1));
    }
  }

  /** A command past the nesting limit is one token, up to the enclosing argument's closer. */
  private static int lengthOfTooDeep(Cursor cursor) {
    int open = 0;
    int length = 1;
    while (length < cursor.remaining() && (open > 0 || cursor.peek(length) != '}')) {
      open += cursor.peek(length) == '{' ? 1 : cursor.peek(length) == '}' ? -1 : 0;
      length++;
    }
    return cursor.trimmed(length);
  }

  /** Trailing full stops belong to the sentence, unless an argument or semicolon follows. */
  private static int afterCommandName(Cursor cursor) {
    int after = cursor.afterName(1);
    if (!cursor.seesAny("{[:!;", after)) {
      while (cursor.peek(after - 1) == '.') {
        after--;
      }
    }
    return after;
  }

  /** A backslash before an opening bracket is either an escape or a nameless command. */
  private boolean opensArgument(Cursor cursor, Scope scope) {
    if (cursor.peek(1) != '{') {
      return cursor.peek(1) == '[' && BracketLookahead.opensCollection(cursor);
    } else if (cursor.sees("{!", 1)
        || cursor.sees("{{{", 1)
        || lookahead.closes(cursor, 1, scope)) {
      return true;
    }
    if (cursor.afterName(2) > 2 && !lookahead.hasEscapedCloser(cursor, 1)) {
      diagnostics.loneEscapedBrace(cursor.look(2));
    }
    return false;
  }

  private void startCommand(Cursor cursor, int length, Scope scope) {
    boolean followsLineEnd = scope.gap != null && scope.gap.length() == 0;
    boolean startsLine = scope.allowsBlocks() && (!scope.hasContent || followsLineEnd);
    SourceSpan name = cursor.take(length);
    SourceToken space = null;
    if (startsLine) {
      space = scopes.startPossibleBlock(name);
    } else {
      scopes.startContent(name);
    }
    boolean hasName = length > 1;
    SourceToken token = tokens.add(hasName ? COMMAND : LIFT, name);
    int depth = scope.depth + (hasName ? 1 : 0);
    scopes.pendingCommand = new OpenCommand(token, cursor.indentation(), depth, startsLine, space);
  }

  private void scanOpeningBrace(Cursor cursor) {
    Scope scope = scopes.top();
    if (scope.kind != Scope.Kind.BRACES || lookahead.closes(cursor, 0, scope)) {
      scope.openTextBraces++;
    }
    scopes.addWords(cursor.take(1));
  }

  private void scanClosingBrace(Cursor cursor) {
    Scope scope = scopes.top();
    if (scope.kind == Scope.Kind.BRACES && scope.openTextBraces == 0) {
      scopes.closeWith(cursor.take(1));
    } else if (closesTriple(cursor, scope)) {
      while (scopes.top().kind != Scope.Kind.TRIPLE) {
        scopes.close("}}} ends the argument around it");
      }
      scopes.closeWith(cursor.take(3));
    } else {
      if (scope.openTextBraces > 0) {
        scope.openTextBraces--;
      } else if (!scope.isInTriple) {
        diagnostics.strayBrace(cursor.look(1));
      }
      scopes.addWords(cursor.take(1));
    }
  }

  /** In a run of more than three braces, the first ones close literal braces. */
  private static boolean closesTriple(Cursor cursor, Scope scope) {
    return scope.isInTriple
        && scope.kind != Scope.Kind.BRACES
        && cursor.sees("}}}", 0)
        && (scope.openTextBraces == 0 || cursor.peek(3) != '}');
  }
}
