package dev.markup.write.tree.markup;

import dev.markup.tree.Element;
import java.util.regex.Pattern;

/** The syntactic forms of a block. */
public enum Form {
  PARAGRAPH,
  HEADER,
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
  /** {@code \name{blocks}}, inside a paragraph. */
  SUBDOCUMENT,
  /** Its element holds the line as text. */
  MODE_LINE;

  // Any deeper level is shorter as ## h10000 text ##.
  private static final Pattern HEADER_TAG = Pattern.compile("h[1-9][0-9]{0,3}");

  /** Returns the syntax that gives a tag, whether or not some element of that tag fits in it. */
  public static Form of(String tag) {
    return switch (tag) {
      case "p" -> PARAGRAPH;
      case "blockquote" -> QUOTE;
      case "ol", "ul" -> LIST;
      case "dl" -> DEFINITION_LIST;
      case "pre" -> VERBATIM;
      case "link_def" -> LINK_DEFINITION;
      case "section" -> DIVIDER;
      default -> HEADER_TAG.matcher(tag).matches() ? HEADER : SECTION;
    };
  }

  /** Returns the form of a child of a list or a definition list. */
  public static Form ofListChild(Element list, Element part) {
    return switch (list.tag()) {
      case "ol" -> NUMBERED_ITEM;
      case "ul" -> BULLETED_ITEM;
      default -> part.tag().equals("dt") ? TERM : DEFINITION;
    };
  }

  /** Returns whether the block's children are items, or terms and definitions. */
  public boolean isList() {
    return this == LIST || this == DEFINITION_LIST;
  }

  boolean isProse() {
    return this == PARAGRAPH || this == HEADER;
  }

  /** Returns whether the block can start on the line after a paragraph. */
  boolean interruptsParagraph() {
    return isList() || isItem() || this == TERM;
  }

  /** Returns whether the block can start a quote, or follow a marker on its line. */
  boolean startsAtBase() {
    return isProse() || this == LINK_DEFINITION || this == SECTION || this == LINE_SECTION;
  }

  /** Returns whether the block contains blocks, and has no closing line after the last. */
  boolean endsWithLastChild() {
    return isList() || isItem() || this == QUOTE || this == DEFINITION || this == SUBDOCUMENT;
  }

  boolean isItem() {
    return this == NUMBERED_ITEM || this == BULLETED_ITEM;
  }
}
