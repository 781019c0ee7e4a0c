package dev.markup.book.lower;

import dev.markup.book.context.BookContext;
import dev.markup.book.expand.Expansion;
import dev.markup.book.expand.InputBlocks;
import dev.markup.book.model.Anchor;
import dev.markup.book.model.Block;
import dev.markup.book.model.Chapter;
import dev.markup.book.model.Symbol;
import dev.markup.schema.TagKind;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lowers an expanded tree to a draft: first the chapters, then the texts of their notes. */
public final class BookLowering {
  private final Draft draft;
  private final Lowering lowering;
  private final NoteRule notes;

  private BookLowering(Draft draft) {
    Map<TagKind, LoweringRule> rules = new EnumMap<>(TagKind.class);
    this.draft = draft;
    this.lowering = new Lowering(rules);
    StyleResolver styles = new StyleResolver(draft);
    AttributeReader attributes = new AttributeReader(draft.context(), styles);
    this.notes = new NoteRule(draft, lowering, attributes);
    BlockRules blocks = new BlockRules(draft, lowering, attributes);
    ListRules lists = new ListRules(draft.context(), lowering, attributes);
    InlineRules inlines = new InlineRules(lowering, attributes, styles);
    LinkRules links = new LinkRules(draft, lowering, attributes, styles, notes);
    for (TagKind kind : TagKind.values()) {
      LoweringRule rule =
          switch (kind) {
            case PARAGRAPH -> blocks::paragraph;
            case HEADING -> blocks::heading;
            case VERBATIM -> blocks::verbatim;
            case QUOTE -> blocks::quote;
            case GROUP -> blocks::group;
            case RULE -> blocks::rule;
            case CONTENTS -> blocks::contents;
            // The walk puts members into containers, so they reach only their container's rule.
            case LIST, ITEM -> lists::itemList;
            case DEFINITION_LIST, DEFINITION_ENTRY -> lists::definitionList;
            case TABLE, TABLE_PART -> new TableRule(draft, lowering, attributes);
            case STYLED_TEXT -> inlines::styledText;
            case LINE_BREAK -> inlines::lineBreak;
            case AUXILIARY, LOGICAL -> inlines::logical;
            case SPAN -> links::span;
            case LINK -> links::link;
            case ADDRESS -> links::address;
            case MEDIA -> new MediaRule(draft, lowering, attributes);
            case NOTE, NOTE_REFERENCE -> notes;
            case RAW -> new RawRule(draft.context(), lowering, attributes, inlines::logical);
          };
      rules.put(kind, rule);
    }
  }

  public static Draft lower(Expansion source, BookContext context) {
    BookLowering book = new BookLowering(new Draft(context, source));
    for (InputBlocks input : source.inputs()) {
      for (List<Node> nodes : input.chapters()) {
        book.addChapter(input.file(), nodes);
      }
    }
    if (book.draft.all(Chapter.class).isEmpty()) {
      book.draft.collect(new Chapter(null, book.newStart(Range.NONE, 0), List.of()));
    }
    book.notes.lowerTexts();
    return book.draft;
  }

  private void addChapter(String input, List<Node> nodes) {
    int index = draft.all(Chapter.class).size();
    List<Block> blocks = lowering.chapter(nodes, Scope.ofChapter(index));
    if (!blocks.isEmpty()) {
      Range range = nodes.get(0).range();
      Block.Heading heading = openingHeading(blocks);
      Anchor start = heading == null ? newStart(range, index) : heading.anchor();
      draft.collect(new Chapter(heading, start, blocks));
      draft.collect(new Request.FileStart(input, start));
      draft.collect(new Request.FileStart(range.file(), start));
    }
  }

  private Anchor newStart(Range range, int chapter) {
    return draft
        .context()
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
