package dev.markup.schema;

import dev.markup.tree.Element;

/** The forms in which Markup writes a block. */
public enum MarkupForm {
  PARAGRAPH,
  HEADING,
  QUOTE,
  LIST,
  NUMBERED_ITEM,
  BULLETED_ITEM,
  DEFINITION_LIST,
  TERM,
  DEFINITION,
  VERBATIM,
  LINK_DEFINITION,
  DIVIDER,
  /** {@code ## name}, blocks, {@code ##.} */
  SECTION,
  /** {@code ## name text ##.} */
  LINE_SECTION,
  /** Verbatim lines between two delimiters. */
  FENCE,
  /** {@code $$ text $$}, or another line of raw text. */
  RAW_LINE,
  TABLE,
  /** A marker and indented blocks, outside a list. */
  MARKED,
  /** A token that is all of its line. */
  WHOLE_LINE,
  /** A block whose opener holds words, and which can only be copied. */
  AS_TYPED,
  /** {@code \name{blocks}}, inside a paragraph. */
  SUBDOCUMENT,
  /** Its element holds the line as text. */
  MODE_LINE;

  /** Returns the form of a child of a list or a definition list. */
  public static MarkupForm ofListChild(Element list, Element child) {
    return switch (list.tag()) {
      case "ol" -> NUMBERED_ITEM;
      case "ul" -> BULLETED_ITEM;
      default -> child.tag().equals("dt") ? TERM : DEFINITION;
    };
  }

  /** Returns whether the block's children are items, or terms and definitions. */
  public boolean isList() {
    return this == LIST || this == DEFINITION_LIST;
  }

  public boolean isProse() {
    return this == PARAGRAPH || this == HEADING;
  }

  /** Returns whether the block can start on the line after a paragraph. */
  public boolean interruptsParagraph() {
    return isList() || isItem() || this == TERM || this == FENCE;
  }

  /** Returns whether the block can start a quote, or follow a marker on its line. */
  public boolean startsAtBase() {
    return !isList() && this != QUOTE && this != VERBATIM && this != DIVIDER;
  }

  /** Returns whether the block contains blocks, and has no closing line after the last. */
  public boolean endsWithLastChild() {
    return isList()
        || isItem()
        || this == QUOTE
        || this == DEFINITION
        || this == SUBDOCUMENT
        || this == MARKED;
  }

  public boolean isItem() {
    return this == NUMBERED_ITEM || this == BULLETED_ITEM;
  }
}
