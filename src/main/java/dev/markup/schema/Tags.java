package dev.markup.schema;

import dev.markup.schema.TagSpec.Content;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The registry of standard tags. Any other tag is a logical one. */
public final class Tags {
  private static final int MAX_LEVEL_DIGITS = 5;
  private static final int MAX_MARKUP_LEVEL = 9999;
  private static final String[] MEDIA_ATTRIBUTES = {
    "src", "alt", "description", "type", "width", "height", "float", "loop", "autoplay"
  };
  private static final TagSpec LOGICAL = new TagSpec(TagKind.LOGICAL);
  private static final Map<String, TagSpec> STANDARD = new HashMap<>(256);

  static {
    addBlocks();
    addInlines();
    addAuxiliaries();
  }

  private Tags() {}

  private static void addBlocks() {
    add("p", TagKind.PARAGRAPH).content(Content.TEXT).form(MarkupForm.PARAGRAPH).rank(2);
    add("pre", TagKind.VERBATIM)
        .content(Content.TEXT)
        .form(MarkupForm.VERBATIM)
        .rank(2)
        .attributes("language", "options");
    add("blockquote", TagKind.QUOTE).content(Content.BLOCKS).form(MarkupForm.QUOTE);
    add("body", TagKind.GROUP).content(Content.BLOCKS).unstyleable();
    add("section", TagKind.GROUP).content(Content.MIXED).form(MarkupForm.DIVIDER).rank(2);
    add("align", TagKind.GROUP).attributes("to");
    add("attribution", TagKind.GROUP).rank(2).attributes("to").effect(Effect.ITALIC);
    add("hr", TagKind.RULE).content(Content.MIXED).rank(2).unstyleable();
    add("toc", TagKind.CONTENTS).attributes("of").unstyleable();
    add("ol", TagKind.LIST).content(Content.BLOCKS).form(MarkupForm.LIST).attributes("start");
    add("ul", TagKind.LIST).content(Content.BLOCKS).form(MarkupForm.LIST);
    add("li", TagKind.ITEM).content(Content.MIXED).rank(1).attributes("value");
    add("dl", TagKind.DEFINITION_LIST).content(Content.BLOCKS).form(MarkupForm.DEFINITION_LIST);
    add("dt", TagKind.DEFINITION_ENTRY).content(Content.TEXT).rank(1);
    add("dd", TagKind.DEFINITION_ENTRY).content(Content.MIXED).rank(1);
    add("table", TagKind.TABLE).content(Content.BLOCKS);
    add("thead", TagKind.TABLE_PART).content(Content.BLOCKS).unstyleable();
    add("tbody", TagKind.TABLE_PART).content(Content.BLOCKS).unstyleable();
    add("tr", TagKind.TABLE_PART).content(Content.BLOCKS).unstyleable();
    add("th", TagKind.TABLE_PART).attributes("align", "colspan", "rowspan");
    add("td", TagKind.TABLE_PART).attributes("align", "colspan", "rowspan");
    for (String tag : List.of("h1", "h2", "h3", "h4", "h5", "h6")) {
      STANDARD.put(tag, heading(tag));
    }
  }

  private static void addInlines() {
    add("i", TagKind.STYLED_TEXT).effect(Effect.ITALIC);
    add("em", TagKind.STYLED_TEXT).effect(Effect.ITALIC);
    add("b", TagKind.STYLED_TEXT).effect(Effect.BOLD);
    add("strong", TagKind.STYLED_TEXT).effect(Effect.BOLD);
    add("u", TagKind.STYLED_TEXT).effect(Effect.UNDERLINE);
    add("s", TagKind.STYLED_TEXT).effect(Effect.STRIKETHROUGH);
    add("sub", TagKind.STYLED_TEXT).effect(Effect.SUBSCRIPT);
    add("sup", TagKind.STYLED_TEXT).effect(Effect.SUPERSCRIPT);
    add("code", TagKind.STYLED_TEXT).effect(Effect.MONOSPACE).rank(5);
    add("abbr", TagKind.STYLED_TEXT);
    add("span", TagKind.SPAN)
        .attributes(
            "font",
            "color",
            "size",
            "href",
            "bold",
            "italic",
            "underline",
            "strikethrough",
            "spoiler");
    add("math", TagKind.LOGICAL).attributes("display");
    add("br", TagKind.LINE_BREAK).rank(6).unstyleable();
    add("link", TagKind.LINK).rank(3).attributes("href");
    add("url", TagKind.ADDRESS).rank(4);
    add("email", TagKind.ADDRESS);
    add("img", TagKind.MEDIA).attributes(MEDIA_ATTRIBUTES);
    add("image", TagKind.MEDIA).attributes(MEDIA_ATTRIBUTES);
    add("embed", TagKind.MEDIA).attributes(MEDIA_ATTRIBUTES).rank(2);
    add("note", TagKind.NOTE);
    add("footnote", TagKind.NOTE);
    add("note_ref", TagKind.NOTE_REFERENCE).rank(6).attributes("name");
    add("raw", TagKind.RAW).rank(2).attributes("format").unstyleable();
  }

  private static void addAuxiliaries() {
    add("link_def", TagKind.AUXILIARY)
        .content(Content.TEXT)
        .form(MarkupForm.LINK_DEFINITION)
        .rank(2)
        .unstyleable();
    add("key", TagKind.AUXILIARY).rank(4).unstyleable();
    add("alt", TagKind.AUXILIARY).unstyleable();
    add("caption", TagKind.AUXILIARY).rank(3);
    add("note_def", TagKind.AUXILIARY).rank(2).attributes("name");
    add("label", TagKind.AUXILIARY).rank(2).unstyleable();
    add("meta", TagKind.AUXILIARY).rank(2).unstyleable();
    add("metadata", TagKind.AUXILIARY).unstyleable();
    add("include", TagKind.AUXILIARY).unstyleable();
    add("comment", TagKind.AUXILIARY).unstyleable();
    add("collection", TagKind.AUXILIARY);
    add("item", TagKind.AUXILIARY).rank(1);
    add("arg", TagKind.AUXILIARY).rank(1);
  }

  /** Returns the tags that edition 2 gives a meaning. In edition 1 they are logical ones. */
  public static Set<String> ofEdition2() {
    return Set.of("ref", "cite", "index", "bibliography");
  }

  /** Returns the attributes that have a meaning for a tag, in either edition. */
  public static Set<String> allAttributesOf(String tag) {
    Set<String> all = new TreeSet<>(of(tag).attributes());
    all.addAll(
        switch (tag) {
          case "ref" -> List.of("page", "form");
          case "cite" -> List.of("page", "hidden");
          case "index" -> List.of("entry", "see", "hidden");
          case "pre" -> List.of("numbers", "mark");
          case "include" -> List.of("lines", "region", "language", "numbers", "mark");
          default -> List.<String>of();
        });
    return all;
  }

  public static Set<String> names() {
    return Collections.unmodifiableSet(STANDARD.keySet());
  }

  public static TagSpec of(String tag) {
    TagSpec spec = STANDARD.get(tag);
    return spec != null ? spec : isHeading(tag) ? heading(tag) : LOGICAL;
  }

  /** Returns whether a tag is {@code h} and a number. */
  public static boolean isHeading(String tag) {
    boolean matches = tag.length() > 1 && tag.charAt(0) == 'h';
    for (int i = 1; matches && i < tag.length(); i++) {
      matches = tag.charAt(i) >= '0' && tag.charAt(i) <= '9';
    }
    return matches;
  }

  private static TagSpec add(String tag, TagKind kind) {
    TagSpec spec = new TagSpec(kind);
    STANDARD.put(tag, spec);
    return spec;
  }

  private static TagSpec heading(String tag) {
    String digits = tag.substring(1);
    int level = digits.length() <= MAX_LEVEL_DIGITS ? Integer.parseInt(digits) : 0;
    // A deeper heading is shorter as "## h10000 text ##." than with its stars.
    boolean hasStars = level > 0 && level <= MAX_MARKUP_LEVEL && !digits.startsWith("0");
    return new TagSpec(level > 0 ? TagKind.HEADING : TagKind.LOGICAL)
        .content(Content.TEXT)
        .form(hasStars ? MarkupForm.HEADING : MarkupForm.SECTION)
        .rank(2)
        .level(level);
  }
}
