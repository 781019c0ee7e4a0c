package dev.markup.read.markdown.block;

import static dev.markup.read.markdown.syntax.MarkdownExtraParser.BULLET;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.DEDENT;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.DESCRIPTION;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.INDENT;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.ORDINAL;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.QUOTE;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.TERM;

import dev.markup.read.markdown.syntax.LineSlice;
import dev.markup.read.markdown.syntax.MarkdownDiagnostics;
import dev.markup.schema.Nesting;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/**
 * Scans quotes, lists and definition lists. A quote, item or description includes lazy lines, which
 * lack its prefix, and continues after blank lines if the next line has the prefix.
 */
final class ContainerScanner {
  private final DeferredTokens tokens;
  private final MarkdownDiagnostics diagnostics;
  private final Consumer<ContainerLines> scanContent;

  ContainerScanner(
      DeferredTokens tokens,
      MarkdownDiagnostics diagnostics,
      Consumer<ContainerLines> scanContent) {
    this.tokens = tokens;
    this.diagnostics = diagnostics;
    this.scanContent = scanContent;
  }

  /** Returns the nesting inside a quote or a list. */
  static Nesting inside(ContainerLines container) {
    return container.nesting.deeper(1);
  }

  int quote(ContainerLines container, int start) {
    int end =
        container.endOfChild(
            start,
            (at, isAfterBlank) ->
                isAfterBlank
                    ? LineKind.isQuote(container.line(at)) && !container.line(at).isIndented()
                    : !container.startsInnerList(at));
    tokens.add(QUOTE, container.line(start).trimmed().to(1));
    List<LineSlice> lines = new ArrayList<>(end - start);
    for (LineSlice line : container.lines(start, end)) {
      lines.add(LineKind.isQuote(line) ? line.from(line.indent() + 1).outdented(1) : line);
    }
    scanContent.accept(new ContainerLines(lines, container.kind.nested(), inside(container)));
    return end;
  }

  /** A marker indented more than the item's own marker is inside that item. */
  int list(ContainerLines container, int start) {
    tokens.addStart(INDENT, container.line(start));
    boolean isNumbered = LineKind.isNumbered(container.line(start));
    boolean followsBlank = false;
    int next = start;
    int end;
    boolean hasNextItem;
    do {
      int first = next;
      LineSlice item = container.line(first);
      ContainerLines.Continuation isSibling =
          (at, isAfterBlank) -> isSibling(container, at, item, isAfterBlank);
      end =
          container.endOfChild(
              first,
              (at, isAfterBlank) ->
                  !isSibling.accepts(at, isAfterBlank)
                      && (!isAfterBlank || container.line(at).indent() > 0));
      next = container.afterBlankLines(end);
      hasNextItem =
          isSibling.accepts(next, next > end)
              && LineKind.isNumbered(container.line(next)) == isNumbered;
      if (hasNextItem && container.line(next).column() > item.column() + 1) {
        diagnostics.flattenedItem(container.line(next));
      }
      tokens.add(
          isNumbered ? ORDINAL : BULLET, item.between(item.indent(), LineKind.afterMarker(item)));
      scanItem(
          container,
          first,
          end,
          LineKind.afterMarker(item),
          followsBlank || (hasNextItem && next > end));
      followsBlank = next > end;
    } while (hasNextItem);
    tokens.addEnd(DEDENT);
    return end;
  }

  private static boolean isSibling(
      ContainerLines container, int at, LineSlice item, boolean isAfterBlank) {
    return (isAfterBlank ? container.startsList(at) : container.has(at, LineKind::isItem))
        && container.line(at).indent() <= item.indent()
        && !container.interrupts(at);
  }

  /**
   * Returns whether a paragraph starts here, followed by a description after at most one blank
   * line.
   */
  static boolean startsTerms(ContainerLines container, int start) {
    if (container.isTight()
        || !container.hasDescription()
        || !container.has(start, Predicate.not(LineKind::isDescription))
        || container.startsList(start)
        || container.startsQuote(start)) {
      return false;
    }
    int end = container.endOfParagraph(start, LineKind::isDescription);
    return container.has(
            container.has(end, LineSlice::isBlank) ? end + 1 : end, LineKind::isDescription)
        && container.codeAndHtml.htmlIn(start, end).isEmpty();
  }

  int definitionList(ContainerLines container, int start) {
    tokens.addStart(INDENT, container.line(start));
    IntPredicate startsEntry =
        at ->
            container.has(at, line -> line.indent() <= container.line(start).indent())
                && !container.startsLeaf(at)
                && startsTerms(container, at);
    int next = start;
    int end;
    do {
      int first = LineKind.isDescription(container.line(next)) ? next : terms(container, next);
      end =
          container.endOfChild(
              first,
              (at, isAfterBlank) ->
                  !LineKind.isDescription(container.line(at))
                      && !(isAfterBlank
                          && (container.line(at).indent() == 0 || startsEntry.test(at))));
      LineSlice description = container.line(first);
      tokens.add(DESCRIPTION, description.trimmed().to(1));
      scanItem(
          container, first, end, description.indent() + 1, container.line(first - 1).isBlank());
      next = container.afterBlankLines(end);
    } while (container.has(next, LineKind::isDescription) || startsEntry.test(next));
    tokens.addEnd(DEDENT);
    return end;
  }

  /** Emits the terms, and returns the index of the first description. */
  private int terms(ContainerLines container, int start) {
    int end = container.endOfParagraph(start, LineKind::isDescription);
    for (LineSlice term : container.lines(start, end)) {
      if (!term.isBlank()) {
        tokens.addStart(TERM, term);
        tokens.addInline(List.of(term), inside(container).inside("dt"));
      }
    }
    return container.afterBlankLines(end);
  }

  private void scanItem(
      ContainerLines container, int start, int end, int afterMarker, boolean touchesBlankLine) {
    scanContent.accept(
        ContainerLines.ofItem(
            container.lines(start, end),
            afterMarker,
            touchesBlankLine,
            inside(container).inside("li")));
  }
}
