package dev.markup.book.lower;

import dev.markup.book.expand.Expansion;
import dev.markup.book.model.Attributes;
import dev.markup.book.model.Chapter;
import dev.markup.book.model.ReferenceList;
import dev.markup.diagnostic.Code;
import dev.markup.schema.TagKind;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lowers an expanded tree to a draft: first the chapters, then the texts of their notes. */
public final class BookLowering {
  /** A pass supplies the text of these. */
  private static final Set<String> GENERATED = Set.of("ref", "math", "cite");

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
    CustomTags custom = new CustomTags(draft.context(), lowering, attributes);
    for (TagKind kind : TagKind.values()) {
      LoweringRule rule =
          switch (kind) {
            case PARAGRAPH -> blocks::paragraph;
            case HEADING -> blocks::heading;
            case VERBATIM -> new ListingRule(draft, lowering, attributes);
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
      rules.put(kind, custom.around(kind == TagKind.HEADING ? rule : boxes.around(rule)));
    }
  }

  /** In edition 1, these are logical tags like any other. */
  private LoweringRule withNewTags(LoweringRule logical, AttributeReader attributes) {
    if (!draft.context().plan().hasNewTags()) {
      return logical;
    }
    ReferenceListRules lists = new ReferenceListRules(draft, lowering, attributes, logical);
    Map<String, LoweringRule> byTag =
        Map.of(
            "ref",
            new ReferenceRule(draft, attributes, logical),
            "math",
            new FormulaRule(draft, attributes, logical),
            "cite",
            lists::cite,
            "bibliography",
            lists::bibliography,
            "index",
            lists::index);
    return (element, spec, scope, out) -> {
      byTag.getOrDefault(element.tag(), logical).lower(element, spec, scope, out);
      if (GENERATED.contains(element.tag())) {
        lowering.typography().pass('a');
      }
    };
  }

  public static Draft lower(Expansion source) {
    BookLowering book = new BookLowering(new Draft(source));
    new ChapterBuilder(book.draft, book.lowering).addAll(source.inputs());
    book.notes.lowerTexts();
    book.placeBibliography();
    Typography typography = book.lowering.typography();
    if (typography.isOn()) {
      book.draft.setMetadata(
          source.metadata().withProse(line -> typography.convertLine(line, book.draft.language())));
    }
    return book.draft;
  }

  /** A citation needs its work, so the list comes last if it has no other place. */
  private void placeBibliography() {
    List<Request.Citation> citations = draft.all(Request.Citation.class);
    if (citations.isEmpty()
        || draft.placeOfList(false).isPresent()
        || draft.context().options().citations().files().isEmpty()) {
      return;
    }
    List<Chapter> chapters = draft.all(Chapter.class);
    ReferenceList list = new ReferenceList(Attributes.NONE, false, new ArrayList<>());
    chapters.get(chapters.size() - 1).blocks().add(list);
    draft.collect(new Request.ListPlace(list, chapters.size() - 1));
    draft
        .context()
        .diagnostics()
        .report(
            Code.UNPLACED_LIST,
            "the works that are cited are listed at the end, with no heading",
            "write ## bibliography ##. where they are to go",
            citations.get(0).range());
  }
}
