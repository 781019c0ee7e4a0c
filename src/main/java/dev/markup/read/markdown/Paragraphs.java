package dev.markup.read.markdown;

import dev.markup.html.HtmlScanner;
import dev.markup.html.HtmlTag;
import java.util.List;

/** Drafts a run of text. Each HTML block in it ends a paragraph, even in the middle of a line. */
final class Paragraphs {
  private final Draft draft;
  private final Faults faults;
  private final HtmlBlocks html;

  Paragraphs(Draft draft, Faults faults, HtmlBlocks html) {
    this.draft = draft;
    this.faults = faults;
    this.html = html;
  }

  int scan(Region region, int start) {
    int end = region.endOfParagraph(start, any -> false);
    for (int at = start; at < end; at++) {
      if (region.isFree(at)) {
        doubt(region, at, at == start);
      }
    }
    List<HtmlBlock> blocks = region.survey.htmlIn(start, end);
    if (blocks.isEmpty()) {
      addText(region, region.rows(start, end));
      return end;
    }
    Stretch stretch = blocks.get(0).stretch();
    int from = stretch.startOf(start);
    for (HtmlBlock block : blocks) {
      addText(region, stretch.rowsBetween(from, block.tag().start()));
      html.add(region, block);
      from = block.end();
    }
    addText(region, stretch.rowsBetween(from, stretch.endOf(end - 1)));
    return end;
  }

  private void addText(Region region, List<Row> rows) {
    int first = 0;
    while (first < rows.size() && rows.get(first).isBlank()) {
      first++;
    }
    if (first < rows.size()
        && !(rows.get(first).first() == '<' && addOpaque(region, Stretch.trimmed(rows)))) {
      draft.addPhrase(rows, region.isTight() ? region.nesting : region.nesting.inside("p"));
    }
  }

  /** A comment or a script that is all of a paragraph is a block. Returns whether it is so. */
  private boolean addOpaque(Region region, Stretch paragraph) {
    HtmlTag tag = new HtmlScanner(paragraph.text, HtmlNames.OPAQUE).at(0);
    if (tag == null || tag.kind() != HtmlTag.Kind.OPAQUE || tag.end() < paragraph.text.length()) {
      return false;
    }
    html.add(region, new HtmlBlock(paragraph, tag, tag.end(), false, List.of()));
    return true;
  }

  /** Warns of a row that is text, although it looks like the start of a block. */
  private void doubt(Region region, int at, boolean isFirst) {
    Row row = region.row(at);
    if (row.first() == '\u00a0' && isFirst) {
      faults.leadingNoBreakSpace(row.passageOfFirst());
    } else if (!row.isIndented() && Fence.at(row) != null) {
      faults.unclosedFence(row);
    } else if (!isFirst
        && region.startsList(at)
        && isLikelyItem(row)
        && !Lead.isItem(region.row(at - 1))) {
      faults.listInParagraph(row);
    }
  }

  /** A line of wrapped prose may well start with some other number. */
  private static boolean isLikelyItem(Row item) {
    return !Lead.isNumbered(item) || item.trimmed().text().startsWith("1.");
  }
}
