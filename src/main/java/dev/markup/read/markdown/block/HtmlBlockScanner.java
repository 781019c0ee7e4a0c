package dev.markup.read.markdown.block;

import static dev.markup.read.markdown.syntax.MarkdownExtraParser.END;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.HTML;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.HTML_BLOCK;

import dev.markup.read.markdown.syntax.HtmlElementRules;
import dev.markup.read.markdown.syntax.JoinedLines;
import dev.markup.read.markdown.syntax.LineSlice;
import dev.markup.read.markdown.syntax.MarkdownDiagnostics;
import dev.markup.read.markdown.syntax.MarkdownText;
import dev.markup.schema.Nesting;
import dev.markup.source.SourceSpan;
import java.util.List;
import java.util.function.Consumer;

/** Emits the tokens of an HTML block, and of any Markdown inside it. */
final class HtmlBlockScanner {
  private final DeferredTokens tokens;
  private final MarkdownDiagnostics diagnostics;
  private final Consumer<ContainerLines> scanContent;

  HtmlBlockScanner(
      DeferredTokens tokens,
      MarkdownDiagnostics diagnostics,
      Consumer<ContainerLines> scanContent) {
    this.tokens = tokens;
    this.diagnostics = diagnostics;
    this.scanContent = scanContent;
  }

  void add(ContainerLines container, HtmlBlock block) {
    JoinedLines joined = block.joined();
    int from = block.tag().start();
    SourceSpan opener = joined.sourceSpan(from, block.tag().end());
    if (block.isUnclosed()) {
      diagnostics.unclosedElement(opener, block.tag().name());
    }
    tokens.add(HTML_BLOCK, opener.startPoint(), "");
    Nesting inside = container.nesting.inside("raw");
    for (HtmlBlock.MarkdownPart part : block.parts()) {
      // Each element is a level. None is entered if the deepest would exceed the limit.
      if (diagnostics.checkDepth(inside.deeper(part.depth()), opener)) {
        addHtml(joined, from, part.attribute().start());
        from =
            part.content().mode() == HtmlElementRules.ContentMode.BLOCKS
                ? addBlocks(container, joined, part)
                : addInline(joined, part, inside.inside("span"));
      }
    }
    addHtml(joined, from, block.end());
    tokens.addEnd(END);
  }

  private int addBlocks(ContainerLines container, JoinedLines joined, HtmlBlock.MarkdownPart part) {
    addHtml(joined, part.attribute().end(), part.content().start());
    List<LineSlice> lines = joined.linesBetween(part.content().start(), part.end());
    scanContent.accept(
        new ContainerLines(
            Outdenter.outdent(lines.get(0).unindented(), lines, part.content().baseIndent()),
            container.kind == ContainerLines.Kind.OUTERMOST
                ? container.kind
                : container.kind.nested(),
            container.nesting.inside("raw")));
    return part.end();
  }

  /** White space around inline content stays in the HTML, where it may separate two words. */
  private int addInline(JoinedLines joined, HtmlBlock.MarkdownPart part, Nesting nesting) {
    int start = MarkdownText.afterSpace(joined.text, part.content().start());
    int end = Math.max(start, MarkdownText.beforeSpace(joined.text, part.end()));
    addHtml(joined, part.attribute().end(), start);
    if (start < end) {
      tokens.addInline(joined.linesBetween(start, end), nesting);
    }
    return end;
  }

  private void addHtml(JoinedLines joined, int from, int to) {
    tokens.add(HTML, joined.sourceSpan(from, to), joined.text.substring(from, to));
  }
}
