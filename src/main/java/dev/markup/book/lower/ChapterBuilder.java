package dev.markup.book.lower;

import dev.markup.book.context.BookContext;
import dev.markup.book.context.Capabilities;
import dev.markup.book.expand.InputBlocks;
import dev.markup.book.model.Anchor;
import dev.markup.book.model.Attributes;
import dev.markup.book.model.Block;
import dev.markup.book.model.Chapter;
import dev.markup.book.model.Inline;
import dev.markup.book.model.Matter;
import dev.markup.book.model.Symbol;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Divides the inputs into chapters, and adds the pages that open parts. */
final class ChapterBuilder {
  /**
   * Chapters that run on still start a page after this many blocks, which bounds the memory of a
   * layout.
   */
  private static final int MAX_RUN_ON = 400;

  private static final Node LOWERED = Text.of("");

  private final Draft draft;
  private final BookContext context;
  private final Lowering lowering;

  ChapterBuilder(Draft draft, Lowering lowering) {
    this.draft = draft;
    this.context = draft.context();
    this.lowering = lowering;
  }

  /**
   * Empties each input, so that a chapter's tree and its blocks are in memory together only
   * briefly.
   */
  void addAll(List<InputBlocks> inputs) {
    for (InputBlocks input : inputs) {
      context.plan().partBefore(input.file()).ifPresent(this::addPart);
      for (List<Node> nodes : input.chapters()) {
        add(input, nodes);
        Collections.fill(nodes, LOWERED);
      }
    }
    if (chapters().isEmpty()) {
      draft.collect(new Chapter(null, newStart(Range.NONE, 0), List.of(), Matter.MAIN));
    }
  }

  private List<Chapter> chapters() {
    return draft.all(Chapter.class);
  }

  private void addPart(String title) {
    Symbol symbol =
        context
            .symbols()
            .addAnchored(
                Symbol.Kind.HEADING, Symbol.Names.NONE, title, Range.NONE, chapters().size());
    String text = context.characters().fit(Text.of(title), context.diagnostics());
    symbol.setTitleContent(
        List.of(lowering.typography().convertLine(Inline.Text.of(text), draft.language())));
    Block.Heading heading =
        draft.collect(new Block.Heading(Attributes.of(symbol.anchor()), 0, symbol, true));
    draft.collect(new Chapter(heading, symbol.anchor(), List.of(heading), Matter.PART));
  }

  private void add(InputBlocks input, List<Node> nodes) {
    boolean continues = continuesLast(input.matter(), nodes.get(0));
    int index = chapters().size() - (continues ? 1 : 0);
    List<Block> blocks =
        new ArrayList<>(lowering.chapter(nodes, Scope.ofChapter(index, draft.language())));
    if (blocks.isEmpty()) {
      return;
    }
    Range range = nodes.get(0).range();
    Block.Heading heading = openingHeading(blocks);
    Anchor start = heading == null ? newStart(range, index) : heading.anchor();
    if (continues && heading == null) {
      blocks.add(0, Block.Group.plain(Attributes.of(start), List.of()));
    }
    if (continues) {
      chapters().get(index).blocks().addAll(blocks);
    } else {
      draft.collect(new Chapter(heading, start, blocks, input.matter()));
    }
    draft.collect(new Request.FileStart(input.file(), start));
    draft.collect(new Request.FileStart(range.file(), start));
  }

  private boolean continuesLast(Matter matter, Node first) {
    Chapter last = chapters().isEmpty() ? null : chapters().get(chapters().size() - 1);
    if (last == null || last.matter() != matter) {
      return false;
    }
    boolean runsOn =
        context.theme().chaptersRunOn()
            && context.supports(Capabilities.Feature.PAGES)
            && last.blocks().size() < MAX_RUN_ON;
    return runsOn
        || (context.plan().isEdition2()
            && last.heading() != null
            && !InputBlocks.startsChapter(first));
  }

  private Anchor newStart(Range range, int chapter) {
    return context
        .symbols()
        .addAnchored(Symbol.Kind.CHAPTER, Symbol.Names.NONE, "", range, chapter)
        .anchor();
  }

  private static Block.@Nullable Heading openingHeading(List<Block> blocks) {
    Block first = blocks.isEmpty() ? null : blocks.get(0);
    if (first instanceof Block.Group group) {
      return openingHeading(group.children());
    }
    return first instanceof Block.Heading heading ? heading : null;
  }
}
