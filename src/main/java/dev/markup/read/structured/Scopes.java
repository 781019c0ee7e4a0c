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

/** The stack of what is open. It emits every closer, so that each opener gets exactly one. */
final class Scopes {
  private final TokenQueue tokens;
  private final Faults faults;
  private final int depthLimit;
  private Scope top;

  /** The command that an argument would belong to, if one came next. */
  @Nullable Command awaiting;

  /** Whether a backslash has joined two lines since the last content. It must not become text. */
  boolean gapHoldsJoint;

  Scopes(TokenQueue tokens, Faults faults, int depthLimit) {
    this.tokens = tokens;
    this.faults = faults;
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
  boolean allows(int depth, SourceSpan opener) {
    if (depth > depthLimit) {
      faults.tooDeep(opener);
    }
    return depth <= depthLimit;
  }

  Scope open(Scope.Kind kind, SourceSpan opener, int depth, Command command) {
    top = new Scope(kind, opener, command.indentation, depth, command, top);
    return top;
  }

  /** Opens a collection inside the innermost one. */
  void openNested(SourceSpan opener, SourceSpan indentation) {
    top = new Scope(Scope.Kind.COLLECTION, opener, indentation, top.depth + 1, null, top);
  }

  /** Says where content comes next, and queues the white space before it. */
  void startContent(SourceSpan next) {
    SourceSpan gap = takeGap(next);
    if (gap != null && !gapHoldsJoint && tokens.joins(gap)) {
      tokens.addText(TEXT, gap);
    } else if (gap != null) {
      tokens.add(SPACE, gap);
    }
    gapHoldsJoint = false;
  }

  /** Like {@link #startContent}, but returns the white space as a token that can yet become END. */
  @Nullable SourceToken startPossibleBlock(SourceSpan next) {
    SourceSpan gap = takeGap(next);
    gapHoldsJoint = false;
    return gap == null ? null : tokens.add(SPACE, gap);
  }

  /** Queues words, together with the white space before them. */
  void addWords(SourceSpan words) {
    if (gapHoldsJoint) {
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

  /** Closes the innermost scope with the closer that the writer gave it. */
  void closeWith(SourceSpan closer) {
    Scope scope = top;
    if (scope.kind == Scope.Kind.BRACES) {
      startContent(closer);
    }
    finishContent(scope);
    tokens.add(closerOf(scope), closer);
    top = Objects.requireNonNull(scope.outer);
    awaiting = scope.command;
  }

  /**
   * Closes the innermost scope where its content ends. If it needs a closer, that is a fault, and
   * the closer is excused if it comes late.
   */
  void close(String where) {
    Scope scope = top;
    finishContent(scope);
    tokens.addEnd(closerOf(scope));
    top = Objects.requireNonNull(scope.outer);
    awaiting = null;
    switch (scope.kind) {
      case BRACES -> {
        faults.unclosedBraces(scope.place());
        top.looseBraces += scope.looseBraces + 1;
      }
      case TRIPLE -> faults.unclosed(scope.place(), "}}}", where);
      case RAW -> {
        faults.unclosedRaw(scope.place(), Objects.requireNonNull(scope.fence), where);
        top.looseBraces++;
      }
      case COLLECTION -> {
        if (scope.suspect == null) {
          faults.unclosed(scope.place(), "]", where);
        } else {
          faults.unclosed(
              scope.suspect, "]", "the one that is lined up with the collection around it");
        }
      }
      default -> endImplicit(scope);
    }
  }

  /** Says that a command has had its implicit argument. */
  void finish(Command command) {
    top.hasContent = !command.isBlock();
  }

  /** Closes what cannot go on in the next line. */
  void endLine() {
    awaiting = null;
    while (top.kind == Scope.Kind.BRACES || top.kind == Scope.Kind.LINE) {
      close("the line ends");
    }
    top.gap = tokens.contentEnd();
  }

  /**
   * Closes the indented blocks that a line is outside of, and takes it into the one that is left.
   */
  void indentTo(SourceSpan indentation) {
    Margin margin = top.margin;
    while (margin != null && margin.isEndedBy(indentation)) {
      close("line " + indentation.first().number() + " ends the indented block");
      endLine();
      margin = top.margin;
    }
    if (margin != null) {
      margin.admit(indentation, faults);
    }
  }

  void endParagraph() {
    Scope scope = top;
    if (scope.hasContent) {
      tokens.addEnd(END);
    }
    scope.hasContent = false;
    scope.looseBraces = 0;
  }

  private void finishContent(Scope scope) {
    switch (scope.kind) {
      case TRIPLE, BLOCK -> endParagraph();
      case COLLECTION -> scope.item.finish(tokens, faults);
      case RAW, RAW_BLOCK -> {
        SourceSpan text = scope.rawText == null ? tokens.contentEnd() : scope.rawText;
        tokens
            .add(RAW_TEXT, text)
            .attach(new RawText(scope.margin, scope.kind == Scope.Kind.RAW_BLOCK));
      }
      default -> {}
    }
  }

  private void endImplicit(Scope scope) {
    if (scope.kind == Scope.Kind.LINE) {
      top.looseBraces += scope.looseBraces;
    } else if (Objects.requireNonNull(scope.margin).isEmpty()) {
      faults.emptyBlock(scope.opener);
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
