package dev.markup.read.markdown;

import static dev.markup.read.markdown.MarkdownExtraParser.END;
import static dev.markup.read.markdown.MarkdownExtraParser.HTML;
import static dev.markup.read.markdown.MarkdownExtraParser.HTML_BLOCK;

import dev.markup.schema.Nesting;
import dev.markup.source.SourceSpan;
import java.util.List;
import java.util.function.Consumer;

/** Drafts a block of HTML, and has the Markdown in it scanned. */
final class HtmlBlocks {
  private final Draft draft;
  private final Faults faults;
  private final Consumer<Region> content;

  /** Takes who scans the blocks in an element. */
  HtmlBlocks(Draft draft, Faults faults, Consumer<Region> content) {
    this.draft = draft;
    this.faults = faults;
    this.content = content;
  }

  void add(Region region, HtmlBlock block) {
    Stretch stretch = block.stretch();
    int from = block.tag().start();
    SourceSpan opener = stretch.sourceSpan(from, block.tag().end());
    if (block.isUnclosed()) {
      faults.unclosedElement(opener, block.tag().name());
    }
    draft.add(HTML_BLOCK, opener.startPoint(), "");
    Nesting inside = region.nesting.inside("raw");
    for (HtmlBlock.Part part : block.parts()) {
      // Each element is a level. Their number is known, so none is entered if the last cannot be.
      if (faults.admits(inside.deeper(part.depth()), opener)) {
        addHtml(stretch, from, part.attribute().start());
        from =
            part.content().reading() == HtmlNames.Reading.BLOCKS
                ? addBlocks(region, stretch, part)
                : addPhrase(stretch, part, inside.inside("span"));
      }
    }
    addHtml(stretch, from, block.end());
    draft.addEnd(END);
  }

  private int addBlocks(Region region, Stretch stretch, HtmlBlock.Part part) {
    addHtml(stretch, part.attribute().end(), part.content().start());
    List<Row> rows = stretch.rowsBetween(part.content().start(), part.end());
    content.accept(
        new Region(
            Region.outdented(rows.get(0).unindented(), rows, part.content().margin()),
            region.kind == Region.Kind.OUTERMOST ? region.kind : region.kind.inner(),
            region.nesting.inside("raw")));
    return part.end();
  }

  /** The white space around a phrase stays in the HTML, where it may part two words. */
  private int addPhrase(Stretch stretch, HtmlBlock.Part part, Nesting nesting) {
    int start = Spelling.afterSpace(stretch.text, part.content().start());
    int end = Math.max(start, Spelling.beforeSpace(stretch.text, part.end()));
    addHtml(stretch, part.attribute().end(), start);
    if (start < end) {
      draft.addPhrase(stretch.rowsBetween(start, end), nesting);
    }
    return end;
  }

  private void addHtml(Stretch stretch, int from, int to) {
    draft.add(HTML, stretch.sourceSpan(from, to), stretch.text.substring(from, to));
  }
}
