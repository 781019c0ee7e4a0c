package dev.markup.read.markup;

import dev.markup.read.markup.Section.Kind;

/** How a non-blank line relates to the paragraph or heading before it. */
enum Continuation {
  /** Starts with the closer of an open tag, so its indentation does not matter. */
  CLOSER,
  /** Aligned with the paragraph. */
  AT_BASE,
  /** Indented more, but starts no block. */
  INDENTED,
  /** Indented less, so it is outside the paragraph's section. */
  OUTDENTED,
  /** An item, a term or a section end, none of which needs a blank line before it. */
  NEW_BLOCK;

  static Continuation of(
      Cursor cursor, LineKind lineKind, Section section, OpenParagraph paragraph) {
    if (cursor.peek(0) == paragraph.expectedCloser()) {
      return CLOSER;
    }
    int pastBase = cursor.indentation() - section.base();
    if (pastBase < 0) {
      return lineKind.startsList() ? NEW_BLOCK : OUTDENTED;
    }
    if (pastBase > 0) {
      return pastBase == Syntax.SECTION_INDENT && lineKind.isMarker() ? NEW_BLOCK : INDENTED;
    }
    boolean belongsToSection =
        (lineKind == LineKind.SECTION_CLOSE && section.kind() == Kind.TAGGED)
            || (lineKind == LineKind.TERM && section.kind() == Kind.DEFINITIONS);
    return belongsToSection ? NEW_BLOCK : AT_BASE;
  }

  boolean joins() {
    return this != OUTDENTED && this != NEW_BLOCK;
  }

  /** Warns where the author probably meant something else. */
  void reportWarnings(Cursor cursor, LineKind lineKind, MarkupDiagnostics diagnostics) {
    switch (this) {
      case AT_BASE -> reportLookalike(cursor, lineKind, diagnostics);
      case INDENTED -> diagnostics.indentedInParagraph(cursor.look(1), lineKind.startsList());
      case OUTDENTED -> diagnostics.outdentedInParagraph(cursor.look(1));
      case CLOSER, NEW_BLOCK -> {}
    }
    if (joins()) {
      diagnostics.checkNoBreakSpace(cursor);
    }
  }

  private static void reportLookalike(
      Cursor cursor, LineKind lineKind, MarkupDiagnostics diagnostics) {
    switch (lineKind) {
      case BULLET, ORDINAL -> diagnostics.markerAtBase(cursor.look(1));
      case TERM -> diagnostics.blockInParagraph("a term", cursor.look(1));
      case HEADING ->
          diagnostics.blockInParagraph("a heading", cursor.look(LineKind.countStars(cursor)));
      case SECTION_OPEN, LINE_SECTION ->
          diagnostics.blockInParagraph(
              "a section", cursor.look(LineKind.sectionOpenerLength(cursor)));
      case SECTION_CLOSE -> diagnostics.straySectionEnd(cursor.look(cursor.remaining()));
      case BARE_STARS, DIVIDER, MODE_LINE, TEXT -> {}
    }
  }
}
