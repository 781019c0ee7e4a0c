package dev.markup.read.markdown.block;

import dev.markup.read.markdown.syntax.LineSlice;
import dev.markup.schema.Nesting;
import java.util.List;
import java.util.function.Predicate;

/** The lines of one container, without its prefix. Answers where blocks start and end in them. */
final class ContainerLines {
  final Kind kind;

  /** The nesting of the blocks in this container. */
  final Nesting nesting;

  final CodeAndHtmlIndex codeAndHtml;
  private final List<LineSlice> lines;
  private final boolean hasDescription;

  /** The container's context, which decides what it can hold. */
  enum Kind {
    /** The document, or the content of top-level HTML. Only these hold definitions. */
    OUTERMOST,
    /** A quote or a note, outside any list. */
    INNER,
    /** Anywhere in an item. A list can interrupt a paragraph here. */
    IN_LIST,
    /** A tight item. It holds only text, lists, fenced code and HTML. */
    TIGHT;

    /** Returns the kind of a quote nested in a container of this kind. */
    Kind nested() {
      return this == OUTERMOST || this == INNER ? INNER : IN_LIST;
    }
  }

  ContainerLines(List<LineSlice> lines, Kind kind, Nesting nesting) {
    this.lines = lines;
    this.kind = kind;
    this.nesting = nesting;
    this.codeAndHtml = new CodeAndHtmlIndex(lines);
    this.hasDescription = LineSlice.any(lines, LineKind::isDescription);
  }

  /**
   * Returns the content of an item or a description. Its lines lose one level of indentation, with
   * the marker counted as spaces.
   */
  static ContainerLines ofItem(
      List<LineSlice> itemLines, int afterMarker, boolean touchesBlankLine, Nesting nesting) {
    boolean isLoose = touchesBlankLine || LineSlice.any(itemLines, LineSlice::isBlank);
    LineSlice first = itemLines.get(0);
    int text = first.afterRun(' ', afterMarker);
    LineSlice firstLine =
        first.from(isLoose ? Math.min(text, Math.max(afterMarker, LineSlice.TAB)) : text);
    return new ContainerLines(
        Outdenter.outdent(firstLine, itemLines, LineSlice.TAB),
        isLoose ? Kind.IN_LIST : Kind.TIGHT,
        nesting);
  }

  int size() {
    return lines.size();
  }

  LineSlice line(int at) {
    return lines.get(at);
  }

  List<LineSlice> lines(int from, int to) {
    return lines.subList(from, to);
  }

  /** If false, paragraphs need not be searched to their end to see whether they are terms. */
  boolean hasDescription() {
    return hasDescription;
  }

  boolean isTight() {
    return kind == Kind.TIGHT;
  }

  /** Returns whether a line exists and does not start inside fenced code or HTML. */
  boolean isMarkdown(int at) {
    return at < size() && !codeAndHtml.covers(at);
  }

  /** Returns whether a line {@linkplain #isMarkdown is Markdown} and passes a test. */
  boolean has(int at, Predicate<LineSlice> test) {
    return isMarkdown(at) && test.test(line(at));
  }

  /** Skips blank lines between blocks, and returns the next index. */
  int afterBlankLines(int from) {
    int at = from;
    while (has(at, LineSlice::isBlank)) {
      at++;
    }
    return at;
  }

  /** Decides whether a non-blank line of Markdown continues a nested container. */
  @FunctionalInterface
  interface Continuation {
    boolean accepts(int at, boolean isAfterBlank);
  }

  /** Returns the index after the last non-blank line of a nested container. */
  int endOfChild(int start, Continuation continuation) {
    int end = start + 1;
    int next = afterBlankLines(end);
    while (next < size()
        && (codeAndHtml.covers(next)
            || (!interrupts(next) && continuation.accepts(next, next > end)))) {
      end = next + 1;
      next = afterBlankLines(end);
    }
    return end;
  }

  /** Returns whether a line ends an open nested container, instead of continuing it lazily. */
  boolean interrupts(int at) {
    return line(at).indent() == 0 ? startsLeaf(at) : !isTight() && LineKind.isRule(line(at));
  }

  /** Returns the index after a paragraph, or that of its first later line that passes the test. */
  int endOfParagraph(int start, Predicate<LineSlice> stopsAt) {
    int at = start + 1;
    while (at < size()
        && (codeAndHtml.covers(at) || !(endsParagraph(at) || stopsAt.test(line(at))))) {
      at++;
    }
    return at;
  }

  /** A list marker with no text starts a list only if another item follows directly. */
  boolean startsList(int at) {
    return has(at, LineKind::isItem)
        && (!line(at).from(LineKind.afterMarker(line(at))).isBlank()
            || has(at + 1, LineKind::isItem));
  }

  /** Like {@link #startsList}, for a line directly below text. */
  boolean startsInnerList(int at) {
    return kind.nested() == Kind.IN_LIST && startsList(at);
  }

  /** A {@code >} with no text starts a quote only if another follows directly. */
  boolean startsQuote(int at) {
    return !isTight()
        && has(at, LineKind::isQuote)
        && (line(at).trimmed().length() > 1 || has(at + 1, LineKind::isQuote));
  }

  /**
   * Returns whether a line is an underlined heading. It may start with a number, but no other
   * marker.
   */
  boolean isUnderlined(int at) {
    LineSlice line = line(at);
    return has(at + 1, LineKind::isUnderline)
        && !LineKind.isQuote(line)
        && !(LineKind.isItem(line) && !LineKind.isNumbered(line));
  }

  /** Returns whether a line of Markdown starts a block that needs no blank line above it. */
  boolean startsLeaf(int at) {
    return codeAndHtml.startsBlock(at)
        || (!isTight()
            && (LineKind.headingLevel(line(at)) > 0
                || LineKind.isRule(line(at))
                || isUnderlined(at)
                || TableScanner.startsAt(this, at)));
  }

  private boolean endsParagraph(int at) {
    return line(at).isBlank()
        || codeAndHtml.followsHtml(at)
        || startsLeaf(at)
        || startsQuote(at)
        || startsInnerList(at);
  }
}
