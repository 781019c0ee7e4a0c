package dev.markup.book.bind;

import dev.markup.schema.Tags;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** What publishing makes of a tag. */
public enum Meaning {
  PARAGRAPH(true, "p"),
  HEADER(true),
  VERBATIM(true, "pre"),
  QUOTE(true, "blockquote"),
  GROUP(true, "body", "section", "align", "attribution"),
  RULE(true, "hr"),
  CONTENTS(true, "toc"),
  LIST(true, "ol", "ul"),
  ITEM(true, "li"),
  DEFINITIONS(true, "dl"),
  ENTRY(true, "dt", "dd"),
  TABLE(true, "table"),
  TABLE_PART(true, "thead", "tbody", "tr", "th", "td"),
  EMPHASIS(false, "i", "b", "em", "strong", "u", "s", "code", "sub", "sup", "abbr"),
  SPAN(false, "span"),
  BREAK(false, "br"),
  LINK(false, "link"),
  ADDRESS(false, "url", "email"),
  PICTURE(false, "img", "image", "embed"),
  NOTE(false, "note", "footnote"),
  NOTE_REFERENCE(false, "note_ref"),
  RAW(false, "raw"),
  /** It has a meaning only in some places or forms, and is elsewhere a logical tag. */
  AUXILIARY(
      false,
      "key",
      "link_def",
      "alt",
      "caption",
      "note_def",
      "label",
      "meta",
      "metadata",
      "include",
      "comment",
      "collection",
      "item",
      "arg"),
  LOGICAL(false);

  private static final int MOST_DIGITS = 6;
  private static final Map<String, Meaning> BY_TAG = new HashMap<>();

  static {
    for (Meaning meaning : values()) {
      for (String tag : meaning.tags.split(" ", -1)) {
        BY_TAG.put(tag, meaning);
      }
    }
    BY_TAG.remove("");
  }

  private final boolean isBlock;
  private final String tags;

  Meaning(boolean isBlock, String... tags) {
    this.isBlock = isBlock;
    this.tags = String.join(" ", tags);
  }

  /** Returns the meaning of a tag. */
  public static Meaning of(String tag) {
    Meaning meaning = BY_TAG.get(tag);
    return meaning != null ? meaning : headerLevel(tag) > 0 ? HEADER : LOGICAL;
  }

  /** Returns whether a configured look can apply to a tag. Some tags show no text of their own. */
  public static boolean takesLook(String tag) {
    return !Set.of(
            "thead",
            "tbody",
            "tr",
            "toc",
            "hr",
            "br",
            "key",
            "link_def",
            "alt",
            "label",
            "meta",
            "metadata",
            "include",
            "comment",
            "raw",
            "body")
        .contains(tag);
  }

  /** Returns a header's level, or 0 for another tag. */
  static int headerLevel(String tag) {
    return Tags.isHeader(tag) && tag.length() <= MOST_DIGITS
        ? Integer.parseInt(tag.substring(1))
        : 0;
  }

  /** The writer's own tags and sections may carry any data. Other tags take only attributes. */
  boolean carriesData() {
    return this == LOGICAL || this == GROUP;
  }

  boolean isBlock() {
    return isBlock;
  }

  static boolean isBlock(Node node) {
    return node instanceof Element element && of(element.tag()).isBlock;
  }
}
