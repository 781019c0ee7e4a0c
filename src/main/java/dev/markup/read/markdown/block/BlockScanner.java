package dev.markup.read.markdown.block;

import static dev.markup.read.markdown.syntax.MarkdownExtraParser.DEDENT;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.INDENT;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.RULE;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.TIGHT_INDENT;

import dev.markup.read.markdown.inline.Definitions;
import dev.markup.read.markdown.syntax.LineSlice;
import dev.markup.read.markdown.syntax.MarkdownDiagnostics;
import dev.markup.schema.Nesting;
import java.util.List;

/**
 * Decides which block starts at each line, and calls its scanner. The lines of a nested container
 * are scanned recursively as {@link ContainerLines}, between INDENT and DEDENT. The nesting limit
 * bounds the recursion, and so how often a line is examined.
 *
 * <p>Each scanner takes the index of a block's first line, and returns the index after its last.
 */
public final class BlockScanner {
  private final DeferredTokens tokens;
  private final MarkdownDiagnostics diagnostics;
  private final DefinitionScanner definitions;
  private final LeafBlockScanner leafBlocks;
  private final TableScanner tables;
  private final ContainerScanner containerScanner;
  private final ParagraphScanner paragraphs;

  public BlockScanner(DeferredTokens tokens, Definitions known, MarkdownDiagnostics diagnostics) {
    this.tokens = tokens;
    this.diagnostics = diagnostics;
    this.definitions = new DefinitionScanner(known, tokens, this::scanNested);
    this.leafBlocks = new LeafBlockScanner(tokens, diagnostics);
    this.tables = new TableScanner(tokens);
    this.containerScanner = new ContainerScanner(tokens, diagnostics, this::scanNested);
    this.paragraphs =
        new ParagraphScanner(
            tokens, diagnostics, new HtmlBlockScanner(tokens, diagnostics, this::scanNested));
  }

  public void scan(List<LineSlice> lines) {
    GfmHint.check(lines, diagnostics);
    ContainerLines document =
        definitions.extractFrom(
            new ContainerLines(lines, ContainerLines.Kind.OUTERMOST, Nesting.TOP));
    int at = 0;
    while (at < document.size()) {
      definitions.emitBefore(document.line(at).lineNumber());
      at = scanBlock(document, at);
    }
    definitions.emitBefore(Long.MAX_VALUE);
  }

  private void scanNested(ContainerLines content) {
    ContainerLines container =
        content.kind == ContainerLines.Kind.OUTERMOST ? definitions.extractFrom(content) : content;
    tokens.addEnd(container.isTight() ? TIGHT_INDENT : INDENT);
    int at = 0;
    while (at < container.size()) {
      at = scanBlock(container, at);
    }
    tokens.addEnd(DEDENT);
  }

  private int scanBlock(ContainerLines container, int at) {
    LineSlice line = container.line(at);
    if (line.isBlank()) {
      if (!container.isTight()) {
        tokens.addBlank(line);
      }
      return container.afterBlankLines(at + 1);
    } else if (container.codeAndHtml.startsBlock(at)) {
      return Fence.at(line) != null
          ? leafBlocks.fencedCode(container, at)
          : paragraphs.scan(container, at);
    } else if (container.isTight()) {
      return scanContainerOrText(container, at);
    } else if (line.isIndented()) {
      return leafBlocks.indentedCode(container, at);
    } else if (LineKind.isRule(line)) {
      tokens.add(RULE, line.trimmed());
      return at + 1;
    } else if (LineKind.headingLevel(line) > 0) {
      return leafBlocks.hashHeading(container, at);
    } else if (container.isUnderlined(at)) {
      return leafBlocks.underlinedHeading(container, at);
    } else if (TableScanner.startsAt(container, at)
        && diagnostics.checkDepth(TableScanner.inCell(container), line)) {
      return tables.scan(container, at);
    }
    return scanContainerOrText(container, at);
  }

  private int scanContainerOrText(ContainerLines container, int at) {
    LineSlice line = container.line(at);
    Nesting inside = ContainerScanner.inside(container);
    if (container.startsList(at) && diagnostics.checkDepth(inside, line)) {
      return containerScanner.list(container, at);
    } else if (container.startsQuote(at) && diagnostics.checkDepth(inside, line)) {
      return containerScanner.quote(container, at);
    } else if (ContainerScanner.startsTerms(container, at)
        && diagnostics.checkDepth(inside, line)) {
      return containerScanner.definitionList(container, at);
    }
    return paragraphs.scan(container, at);
  }
}
