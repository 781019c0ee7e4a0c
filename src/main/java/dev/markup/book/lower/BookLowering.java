package dev.markup.book.lower;

import dev.markup.book.context.BookContext;
import dev.markup.book.expand.Expansion;
import dev.markup.schema.TagKind;
import java.util.EnumMap;
import java.util.Map;

/** Lowers an expanded tree to a draft: first the chapters, then the texts of their notes. */
public final class BookLowering {
  private final Draft draft;
  private final Lowering lowering;
  private final NoteRule notes;

  private BookLowering(Draft draft) {
    Map<TagKind, LoweringRule> rules = new EnumMap<>(TagKind.class);
    this.draft = draft;
    this.lowering = new Lowering(rules, new Typography(draft.context()));
    StyleResolver styles = new StyleResolver(draft);
    AttributeReader attributes = new AttributeReader(draft, styles);
    this.notes = new NoteRule(draft, lowering, attributes);
    BlockRules blocks = new BlockRules(draft, lowering, attributes, styles);
    ListRules lists = new ListRules(draft.context(), lowering, attributes);
    InlineRules inlines = new InlineRules(lowering, attributes, styles);
    LinkRules links = new LinkRules(draft, lowering, attributes, styles, notes);
    Boxes boxes = new Boxes(draft, lowering, attributes, styles);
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
            case AUXILIARY -> inlines::logical;
            case LOGICAL -> withNewTags(inlines::logical, attributes);
            case SPAN -> links::span;
            case LINK -> links::link;
            case ADDRESS -> links::address;
            case MEDIA -> new MediaRule(draft, lowering, attributes);
            case NOTE, NOTE_REFERENCE -> notes;
            case RAW -> new RawRule(draft.context(), lowering, attributes, inlines::logical);
          };
      rules.put(kind, kind == TagKind.HEADING ? rule : boxes.around(rule));
    }
  }

  /** In edition 1, these are logical tags like any other. */
  private LoweringRule withNewTags(LoweringRule logical, AttributeReader attributes) {
    if (!draft.context().plan().hasNewTags()) {
      return logical;
    }
    Map<String, LoweringRule> byTag = Map.of("ref", new ReferenceRule(draft, attributes, logical));
    return (element, spec, scope, out) -> {
      LoweringRule rule = byTag.get(element.tag());
      if (rule != null) {
        lowering.typography().pass('a');
      }
      (rule == null ? logical : rule).lower(element, spec, scope, out);
    };
  }

  public static Draft lower(Expansion source, BookContext context) {
    BookLowering book = new BookLowering(new Draft(context, source));
    new ChapterBuilder(book.draft, book.lowering).addAll(source.inputs());
    book.notes.lowerTexts();
    Typography typography = book.lowering.typography();
    if (typography.isOn()) {
      book.draft.setMetadata(
          source.metadata().withProse(line -> typography.convertLine(line, book.draft.language())));
    }
    return book.draft;
  }
}
