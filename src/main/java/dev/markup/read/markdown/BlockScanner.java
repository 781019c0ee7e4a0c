package dev.markup.read.markdown;

import static dev.markup.read.markdown.MarkdownExtraParser.DEDENT;
import static dev.markup.read.markdown.MarkdownExtraParser.INDENT;
import static dev.markup.read.markdown.MarkdownExtraParser.RULE;
import static dev.markup.read.markdown.MarkdownExtraParser.TIGHT_INDENT;

import dev.markup.schema.Nesting;
import java.util.List;

/**
 * Tells which block starts at each row, and has its tokens drafted. A container's rows become a
 * {@link Region} of their own, between INDENT and DEDENT. The nesting limit bounds how deep that
 * goes, and so how often a row is looked at.
 *
 * <p>Each of the scanners that it calls takes a block's first row, and returns the row after it.
 */
final class BlockScanner {
  private final Draft draft;
  private final Faults faults;
  private final DefinitionScanner definitions;
  private final Leaves leaves;
  private final Tables tables;
  private final Containers containers;
  private final Paragraphs paragraphs;

  BlockScanner(Draft draft, Definitions known, Faults faults) {
    this.draft = draft;
    this.faults = faults;
    this.definitions = new DefinitionScanner(known, draft, this::enter);
    this.leaves = new Leaves(draft, faults);
    this.tables = new Tables(draft);
    this.containers = new Containers(draft, faults, this::enter);
    this.paragraphs = new Paragraphs(draft, faults, new HtmlBlocks(draft, faults, this::enter));
  }

  void scan(List<Row> rows) {
    if (rows.size() > 1 && Lead.isFrontMatter(rows.get(0), rows.get(1))) {
      faults.frontMatter(rows.get(0));
    }
    Region document = definitions.takeFrom(new Region(rows, Region.Kind.OUTERMOST, Nesting.TOP));
    int at = 0;
    while (at < document.size()) {
      definitions.draftBefore(document.row(at).lineNumber());
      at = scanBlock(document, at);
    }
    definitions.draftBefore(Long.MAX_VALUE);
  }

  private void enter(Region content) {
    Region region = content.kind == Region.Kind.OUTERMOST ? definitions.takeFrom(content) : content;
    draft.addEnd(region.isTight() ? TIGHT_INDENT : INDENT);
    int at = 0;
    while (at < region.size()) {
      at = scanBlock(region, at);
    }
    draft.addEnd(DEDENT);
  }

  private int scanBlock(Region region, int at) {
    Row row = region.row(at);
    if (row.isBlank()) {
      if (!region.isTight()) {
        draft.addBlank(row);
      }
      return region.afterBlanks(at + 1);
    } else if (region.survey.startsBlock(at)) {
      return Fence.at(row) != null ? leaves.fencedCode(region, at) : paragraphs.scan(region, at);
    } else if (region.isTight()) {
      return scanContainerOrText(region, at);
    } else if (row.isIndented()) {
      return leaves.indentedCode(region, at);
    } else if (Lead.isRule(row)) {
      draft.add(RULE, row.trimmed());
      return at + 1;
    } else if (Lead.hashes(row) > 0) {
      return leaves.hashHeader(region, at);
    } else if (region.isUnderlined(at)) {
      return leaves.underlinedHeader(region, at);
    } else if (Tables.startsAt(region, at) && faults.admits(Tables.inCell(region), row)) {
      return tables.scan(region, at);
    }
    return scanContainerOrText(region, at);
  }

  private int scanContainerOrText(Region region, int at) {
    Row row = region.row(at);
    Nesting inside = Containers.inside(region);
    if (region.startsList(at) && faults.admits(inside, row)) {
      return containers.list(region, at);
    } else if (region.startsQuote(at) && faults.admits(inside, row)) {
      return containers.quote(region, at);
    } else if (Containers.startsTerms(region, at) && faults.admits(inside, row)) {
      return containers.definitionList(region, at);
    }
    return paragraphs.scan(region, at);
  }
}
