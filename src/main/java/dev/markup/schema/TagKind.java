package dev.markup.schema;

/** What a tag becomes in a book. Each kind has one lowering rule. */
public enum TagKind {
  PARAGRAPH(true),
  HEADING(true),
  VERBATIM(true),
  QUOTE(true),
  GROUP(true),
  RULE(true),
  CONTENTS(true),
  LIST(true),
  ITEM(true),
  DEFINITION_LIST(true),
  DEFINITION_ENTRY(true),
  TABLE(true),
  TABLE_PART(true),
  STYLED_TEXT(false),
  SPAN(false),
  LINE_BREAK(false),
  LINK(false),
  ADDRESS(false),
  MEDIA(false),
  NOTE(false),
  NOTE_REFERENCE(false),
  RAW(false),
  /** Has a meaning only in certain places or forms, and is a logical tag elsewhere. */
  AUXILIARY(false),
  /** A tag of the author's own. */
  LOGICAL(false);

  private final boolean isBlock;

  TagKind(boolean isBlock) {
    this.isBlock = isBlock;
  }

  public boolean isBlock() {
    return isBlock;
  }

  /** Logical tags and groups may hold any collection. In other tags, one only gives attributes. */
  public boolean carriesData() {
    return this == LOGICAL || this == GROUP;
  }
}
