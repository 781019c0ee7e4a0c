package dev.markup.read.structured;

import static dev.markup.read.structured.StructuredParser.BRACE_CLOSE;
import static dev.markup.read.structured.StructuredParser.BRACKET_CLOSE;
import static dev.markup.read.structured.StructuredParser.DEDENT;
import static dev.markup.read.structured.StructuredParser.END;
import static dev.markup.read.structured.StructuredParser.RAW_CLOSE;
import static dev.markup.read.structured.StructuredParser.RAW_TEXT;
import static dev.markup.read.structured.StructuredParser.SPACE;
import static dev.markup.read.structured.StructuredParser.TEXT;
import static dev.markup.read.structured.StructuredParser.TRIPLE_CLOSE;

import dev.markup.read.SourceToken;
import dev.markup.read.TokenQueue;
import dev.markup.source.SourceSpan;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The stack of open scopes. It emits every closer, so that each opener gets exactly one. */
final class ScopeStack {
  private final TokenQueue tokens;
  private final StructuredDiagnostics diagnostics;
  private final int depthLimit;
  private Scope top;

  /** The command that an argument would belong to, if one came next. */
  @Nullable OpenCommand pendingCommand;

  /** Whether a backslash has joined two lines since the last content. It must not become text. */
  boolean gapHasContinuation;

  ScopeStack(TokenQueue tokens, StructuredDiagnostics diagnostics, int depthLimit) {
    this.tokens = tokens;
    this.diagnostics = diagnostics;
    this.depthLimit = depthLimit;
    top = new Scope(tokens.contentEnd());
  }

  Scope top() {
    return top;
  }

  boolean isAtTopLevel() {
    return top.outer == null;
  }

  /** Returns whether a depth is within the limit, and reports the opener if it is not. */
  boolean checkDepth(int depth, SourceSpan opener) {
    if (depth > depthLimit) {
      diagnostics.tooDeep(opener);
    }
    return depth <= depthLimit;
  }

  Scope open(Scope.Kind kind, SourceSpan opener, int depth, OpenCommand command) {
    top = new Scope(kind, opener, command.indentation, depth, command, top);
    return top;
  }

  /** Opens a collection inside the innermost one. */
  void openNested(SourceSpan opener, SourceSpan indentation) {
    top = new Scope(Scope.Kind.COLLECTION, opener, indentation, top.depth + 1, null, top);
  }

  /** Queues any white space before the content that starts at {@code next}. */
  void startContent(SourceSpan next) {
    SourceSpan gap = takeGap(next);
    if (gap != null && !gapHasContinuation && tokens.joins(gap)) {
      tokens.addText(TEXT, gap);
    } else if (gap != null) {
      tokens.add(SPACE, gap);
    }
    gapHasContinuation = false;
  }

  /**
   * Like {@link #startContent}, but returns the white space as a token that may still become END.
   */
  @Nullable SourceToken startPossibleBlock(SourceSpan next) {
    SourceSpan gap = takeGap(next);
    gapHasContinuation = false;
    return gap == null ? null : tokens.add(SPACE, gap);
  }

  /** Queues words, together with the white space before them. */
  void addWords(SourceSpan words) {
    if (gapHasContinuation) {
      startContent(words);
    }
    SourceSpan gap = takeGap(words);
    tokens.addText(TEXT, gap == null ? words : gap.through(words));
  }

  private @Nullable SourceSpan takeGap(SourceSpan next) {
    Scope scope = top;
    SourceSpan gap = scope.hasContent || scope.kind == Scope.Kind.BRACES ? scope.gap : null;
    scope.gap = null;
    scope.hasContent = true;
    return gap == null ? null : gap.through(next.startPoint());
  }

  /** Closes the innermost scope with a closer from the source. */
  void closeWith(SourceSpan closer) {
    Scope scope = top;
    if (scope.kind == Scope.Kind.BRACES) {
      startContent(closer);
    }
    finishContent(scope);
    tokens.add(closerOf(scope), closer);
    top = Objects.requireNonNull(scope.outer);
    pendingCommand = scope.command;
  }

  /**
   * Closes the innermost scope at the end of its content. A missing closer is an error, and is not
   * reported again if it turns up later.
   */
  void close(String where) {
    Scope scope = top;
    finishContent(scope);
    tokens.addEnd(closerOf(scope));
    top = Objects.requireNonNull(scope.outer);
    pendingCommand = null;
    switch (scope.kind) {
      case BRACES -> {
        diagnostics.unclosedBraces(scope.openerSpan());
        top.openTextBraces += scope.openTextBraces + 1;
      }
      case TRIPLE -> diagnostics.unclosed(scope.openerSpan(), "}}}", where);
      case RAW -> {
        diagnostics.unclosedRaw(scope.openerSpan(), Objects.requireNonNull(scope.fence), where);
        top.openTextBraces++;
      }
      case COLLECTION -> {
        if (scope.likelyUnclosed == null) {
          diagnostics.unclosed(scope.openerSpan(), "]", where);
        } else {
          diagnostics.unclosed(
              scope.likelyUnclosed, "]", "the one that is lined up with the collection around it");
        }
      }
      default -> endImplicit(scope);
    }
  }

  /** Ends a command after its implicit argument. */
  void finish(OpenCommand command) {
    top.hasContent = !command.isBlock();
  }

  /** Closes the scopes that cannot continue on the next line. */
  void endLine() {
    pendingCommand = null;
    while (top.kind == Scope.Kind.BRACES || top.kind == Scope.Kind.LINE) {
      close("the line ends");
    }
    top.gap = tokens.contentEnd();
  }

  /**
   * Closes the indented blocks that a line is outside of, and adds the line to the remaining one.
   */
  void indentTo(SourceSpan indentation) {
    BlockIndent blockIndent = top.blockIndent;
    while (blockIndent != null && blockIndent.isEndedBy(indentation)) {
      close("line " + indentation.first().number() + " ends the indented block");
      endLine();
      blockIndent = top.blockIndent;
    }
    if (blockIndent != null) {
      blockIndent.addLine(indentation, diagnostics);
    }
  }

  void endParagraph() {
    Scope scope = top;
    if (scope.hasContent) {
      tokens.addEnd(END);
    }
    scope.hasContent = false;
    scope.openTextBraces = 0;
  }

  private void finishContent(Scope scope) {
    switch (scope.kind) {
      case TRIPLE, BLOCK -> endParagraph();
      case COLLECTION -> scope.item.finish(tokens, diagnostics);
      case RAW, RAW_BLOCK -> {
        SourceSpan text = scope.rawText == null ? tokens.contentEnd() : scope.rawText;
        tokens
            .add(RAW_TEXT, text)
            .attach(new RawTextDecoder(scope.blockIndent, scope.kind == Scope.Kind.RAW_BLOCK));
      }
      default -> {}
    }
  }

  private void endImplicit(Scope scope) {
    if (scope.kind == Scope.Kind.LINE) {
      top.openTextBraces += scope.openTextBraces;
    } else if (Objects.requireNonNull(scope.blockIndent).isEmpty()) {
      diagnostics.emptyBlock(scope.opener);
    }
    finish(Objects.requireNonNull(scope.command));
  }

  private static int closerOf(Scope scope) {
    return switch (scope.kind) {
      case BRACES -> BRACE_CLOSE;
      case TRIPLE -> TRIPLE_CLOSE;
      case RAW -> RAW_CLOSE;
      case COLLECTION -> BRACKET_CLOSE;
      case BLOCK, RAW_BLOCK -> DEDENT;
      case LINE, DOCUMENT -> END;
    };
  }
}
