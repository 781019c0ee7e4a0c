package dev.markup.read.markdown.block;

import static dev.markup.read.markdown.syntax.MarkdownExtraParser.HTML;

import dev.markup.html.HtmlScanner;
import dev.markup.html.HtmlTag;
import dev.markup.read.markdown.inline.CodeSpanMatcher;
import dev.markup.read.markdown.syntax.HtmlElementRules;
import dev.markup.read.markdown.syntax.JoinedLines;
import dev.markup.read.markdown.syntax.LineSlice;
import dev.markup.read.markdown.syntax.MarkdownText;
import dev.markup.text.CachedSearch;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Finds the next HTML tag in a container's text. In Markdown, tags inside code are ignored. */
final class HtmlTagFinder {
  private static final FenceListener NO_LISTENER = (opener, closer) -> {};

  private final List<LineSlice> lines;
  private final JoinedLines joined;
  private final String text;
  private final FenceMatcher fences;
  private final HtmlScanner tags;
  private final CodeSpanMatcher backticks;
  private final CachedSearch nextAngleBracket;

  /** For each line, the first later line that a code span or tag starting in it cannot reach. */
  private final int[] barriers;

  /** Receives the line indexes of each pair of fences that is skipped. */
  @FunctionalInterface
  interface FenceListener {
    void onFence(int opener, int closer);
  }

  /**
   * How an element's content is read.
   *
   * @param start the offset of the content
   * @param baseIndent the indentation that indented code is measured from
   */
  record Content(HtmlElementRules.ContentMode mode, int start, int baseIndent) {}

  HtmlTagFinder(List<LineSlice> lines, JoinedLines joined) {
    this.lines = lines;
    this.joined = joined;
    this.text = joined.text;
    this.fences = new FenceMatcher(lines);
    this.tags = new HtmlScanner(text, HtmlElementRules.OPAQUE);
    this.backticks = new CodeSpanMatcher(text);
    this.nextAngleBracket = new CachedSearch(from -> text.indexOf('<', from));
    this.barriers = new int[lines.size()];
    int barrier = lines.size();
    for (int line = lines.size() - 1; line >= 0; line--) {
      barriers[line] = barrier;
      barrier = lines.get(line).isBlank() || fences.closerOf(line) >= 0 ? line : barrier;
    }
  }

  /** Searches the container's own Markdown. Tags in its quotes and headings are not its blocks. */
  @Nullable HtmlTag nextInContainer(int from, FenceListener listener) {
    return nextInMarkdown(
        from,
        line -> {
          LineSlice slice = lines.get(line);
          boolean isNested = LineKind.isQuote(slice) || LineKind.headingLevel(slice) > 0;
          return isNested ? line + 1 : afterCode(line, line == 0, 0, listener);
        });
  }

  /** Searches the content of an element. */
  @Nullable HtmlTag next(int from, Content content) {
    return switch (content.mode) {
      case HTML -> tags.next(from);
      case INLINE -> nextInMarkdown(from, IntUnaryOperator.identity());
      case BLOCKS ->
          nextInMarkdown(
              from,
              line ->
                  afterCode(line, startsContent(line, content), content.baseIndent, NO_LISTENER));
    };
  }

  private boolean startsContent(int line, Content content) {
    return joined.lineAt(content.start) == line - 1 && joined.isBlankAfter(content.start);
  }

  /** {@code afterSkipped} maps a line index to the next line to search, which may be the same. */
  private @Nullable HtmlTag nextInMarkdown(int from, IntUnaryOperator afterSkipped) {
    int at = from;
    while (at < text.length()) {
      int line = joined.lineAt(at);
      int next = at == joined.startOf(line) ? afterSkipped.applyAsInt(line) : line;
      if (next > line) {
        at = joined.endOf(next - 1) + 1;
        continue;
      }
      int limit = joined.endOf(barriers[line] - 1);
      at = isBefore(nextAngleBracket.next(at), limit) ? at : joined.endOf(line);
      for (; at < text.length() && text.charAt(at) != '\n'; at = afterToken(at, limit)) {
        HtmlTag tag = text.charAt(at) == '<' ? tags.at(at) : null;
        if (tag != null && (tag.end() <= limit || canSpanBlankLines(tag))) {
          return tag;
        }
      }
      at++;
    }
    return null;
  }

  private static boolean isBefore(int found, int limit) {
    return found >= 0 && found < limit;
  }

  /** After a word, {@code <script>} or {@code <?} is more likely a mention than a script. */
  private boolean canSpanBlankLines(HtmlTag tag) {
    int before = tag.start() - 1;
    while (before >= 0 && text.charAt(before) == ' ') {
      before--;
    }
    return tag.isComment()
        || (tag.kind() == HtmlTag.Kind.OPAQUE
            && (before < 0 || "\n>".indexOf(text.charAt(before)) >= 0));
  }

  private int afterToken(int at, int limit) {
    return switch (text.charAt(at)) {
      case '\\' -> MarkdownText.isEscape(text, at) ? at + 2 : at + 1;
      case '`' -> {
        int end = backticks.endOfCode(at);
        yield end >= 0 && end <= limit ? end : MarkdownText.afterRun(text, at);
      }
      default -> at + 1;
    };
  }

  private int afterCode(int line, boolean isFirst, int baseIndent, FenceListener listener) {
    int after = line;
    if (isFirst || lines.get(line - 1).isBlank()) {
      while (after < lines.size() && lines.get(after).indent() >= baseIndent + LineSlice.TAB) {
        after++;
      }
    }
    int closer = fences.closerOf(line);
    if (after == line && closer >= 0) {
      listener.onFence(line, closer);
      return closer + 1;
    }
    return after;
  }
}
