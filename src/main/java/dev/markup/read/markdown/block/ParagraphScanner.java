package dev.markup.read.markdown.block;

import dev.markup.html.HtmlScanner;
import dev.markup.html.HtmlTag;
import dev.markup.read.markdown.syntax.HtmlElementRules;
import dev.markup.read.markdown.syntax.JoinedLines;
import dev.markup.read.markdown.syntax.LineSlice;
import dev.markup.read.markdown.syntax.MarkdownDiagnostics;
import java.util.List;

/** Scans paragraphs. An HTML block ends a paragraph, even in the middle of a line. */
final class ParagraphScanner {
  private final DeferredTokens tokens;
  private final MarkdownDiagnostics diagnostics;
  private final HtmlBlockScanner html;

  ParagraphScanner(DeferredTokens tokens, MarkdownDiagnostics diagnostics, HtmlBlockScanner html) {
    this.tokens = tokens;
    this.diagnostics = diagnostics;
    this.html = html;
  }

  int scan(ContainerLines container, int start) {
    int end = container.endOfParagraph(start, any -> false);
    for (int at = start; at < end; at++) {
      if (container.isMarkdown(at)) {
        warnIfBlockLike(container, at, at == start);
      }
    }
    List<HtmlBlock> blocks = container.codeAndHtml.htmlIn(start, end);
    if (blocks.isEmpty()) {
      addText(container, container.lines(start, end));
      return end;
    }
    JoinedLines joined = blocks.get(0).joined();
    int from = joined.startOf(start);
    for (HtmlBlock block : blocks) {
      addText(container, joined.linesBetween(from, block.tag().start()));
      html.add(container, block);
      from = block.end();
    }
    addText(container, joined.linesBetween(from, joined.endOf(end - 1)));
    return end;
  }

  private void addText(ContainerLines container, List<LineSlice> lines) {
    int first = 0;
    while (first < lines.size() && lines.get(first).isBlank()) {
      first++;
    }
    if (first < lines.size()
        && !(lines.get(first).first() == '<' && addOpaque(container, JoinedLines.trimmed(lines)))) {
      tokens.addInline(
          lines, container.isTight() ? container.nesting : container.nesting.inside("p"));
    }
  }

  /** A comment or script that fills a paragraph is an HTML block. Returns whether it added one. */
  private boolean addOpaque(ContainerLines container, JoinedLines paragraph) {
    HtmlTag tag = new HtmlScanner(paragraph.text, HtmlElementRules.OPAQUE).at(0);
    if (tag == null || tag.kind() != HtmlTag.Kind.OPAQUE || tag.end() < paragraph.text.length()) {
      return false;
    }
    html.add(container, new HtmlBlock(paragraph, tag, tag.end(), false, List.of()));
    return true;
  }

  /** Warns about a line that looks like the start of a block but is read as text. */
  private void warnIfBlockLike(ContainerLines container, int at, boolean isFirst) {
    LineSlice line = container.line(at);
    if (line.first() == '\u00a0' && isFirst) {
      diagnostics.leadingNoBreakSpace(line.spanOfFirst());
    } else if (!line.isIndented() && Fence.at(line) != null) {
      diagnostics.unclosedFence(line);
    } else if (!isFirst
        && container.startsList(at)
        && isLikelyItem(line)
        && !LineKind.isItem(container.line(at - 1))) {
      diagnostics.listInParagraph(line);
    }
  }

  /** Wrapped prose can easily start with a number, so only "1." counts. */
  private static boolean isLikelyItem(LineSlice item) {
    return !LineKind.isNumbered(item) || item.trimmed().text().startsWith("1.");
  }
}
