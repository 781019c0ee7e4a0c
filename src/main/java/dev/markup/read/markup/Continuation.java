package dev.markup.read.markup;

import dev.markup.read.markup.Section.Kind;

/** What a line that is not blank means for the paragraph or header before it. */
enum Continuation {
  /** It starts with the closer of an open tag, so its indentation does not matter. */
  CLOSER,
  /** It lines up with the paragraph. */
  AT_BASE,
  /** It is indented more, but starts nothing. */
  INDENTED,
  /** It is indented less, so it is outside the paragraph's section. */
  OUTDENTED,
  /** It is an item, a term or a section's end, none of which needs a blank line before it. */
  NEW_BLOCK;

  static Continuation of(Cursor cursor, Lead lead, Section section, Paragraph paragraph) {
    if (cursor.peek(0) == paragraph.awaitedCloser()) {
      return CLOSER;
    }
    int pastBase = cursor.indentation() - section.base();
    if (pastBase < 0) {
      return lead.startsList() ? NEW_BLOCK : OUTDENTED;
    }
    if (pastBase > 0) {
      return pastBase == Syntax.SECTION_INDENT && lead.isMarker() ? NEW_BLOCK : INDENTED;
    }
    boolean belongsToSection =
        (lead == Lead.SECTION_CLOSE && section.kind() == Kind.TAGGED)
            || (lead == Lead.TERM && section.kind() == Kind.DEFINITIONS);
    return belongsToSection ? NEW_BLOCK : AT_BASE;
  }

  boolean joins() {
    return this != OUTDENTED && this != NEW_BLOCK;
  }

  /** Reports what the writer may have meant otherwise. */
  void reportDoubts(Cursor cursor, Lead lead, Faults faults) {
    switch (this) {
      case AT_BASE -> reportLookalike(cursor, lead, faults);
      case INDENTED -> faults.indentedInParagraph(cursor.look(1), lead.startsList());
      case OUTDENTED -> faults.outdentedInParagraph(cursor.look(1));
      case CLOSER, NEW_BLOCK -> {}
    }
    if (joins()) {
      faults.checkNoBreakSpace(cursor);
    }
  }

  private static void reportLookalike(Cursor cursor, Lead lead, Faults faults) {
    switch (lead) {
      case BULLET, ORDINAL -> faults.markerAtBase(cursor.look(1));
      case TERM -> faults.blockInParagraph("a term", cursor.look(1));
      case HEADER -> faults.blockInParagraph("a header", cursor.look(Lead.countStars(cursor)));
      case SECTION_OPEN, LINE_SECTION ->
          faults.blockInParagraph("a section", cursor.look(Lead.sectionOpenerLength(cursor)));
      case SECTION_CLOSE -> faults.straySectionEnd(cursor.look(cursor.remaining()));
      case BARE_STARS, DIVIDER, MODE_LINE, TEXT -> {}
    }
  }
}
