package dev.markup.read.markless;

import static dev.markup.read.markless.MarklessParser.EM_DASH;
import static dev.markup.read.markless.MarklessParser.EN_DASH;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The constructs of Markless, named as in {@code ! disable} and {@code ! enable}. */
enum Directive {
  PARAGRAPH,
  BLOCKQUOTE,
  BLOCKQUOTE_HEADER,
  ORDERED_LIST,
  UNORDERED_LIST,
  LEFT_ALIGN,
  RIGHT_ALIGN,
  CENTER,
  JUSTIFY,
  HEADER,
  HORIZONTAL_RULE,
  CODE_BLOCK,
  INSTRUCTION,
  COMMENT,
  EMBED,
  FOOTNOTE,
  BOLD,
  ITALIC,
  UNDERLINE,
  STRIKETHROUGH,
  CODE,
  SUBTEXT,
  SUPERTEXT,
  COMPOUND,
  EN_DASH,
  EM_DASH,
  NEWLINE,
  URL,
  FOOTNOTE_REFERENCE;

  private static final Map<String, Set<Directive>> BY_NAME = new TreeMap<>();

  static {
    for (Directive directive : values()) {
      BY_NAME.put(directive.id(), Set.of(directive));
    }
    // The specification also uses these names.
    BY_NAME.put("blockquote-body", Set.of(BLOCKQUOTE));
    for (String name : List.of("list", "lists")) {
      BY_NAME.put(name, Set.of(ORDERED_LIST, UNORDERED_LIST));
    }
    for (String name : List.of("dash", "dashes")) {
      BY_NAME.put(name, Set.of(EN_DASH, EM_DASH));
    }
    for (String name : List.of("align", "alignment")) {
      BY_NAME.put(name, Set.of(LEFT_ALIGN, RIGHT_ALIGN, CENTER, JUSTIFY));
    }
  }

  /** Looks up a name, ignoring case. An unknown name gives an empty set. */
  static Set<Directive> named(String name) {
    return BY_NAME.getOrDefault(name.toLowerCase(Locale.ROOT), Set.of());
  }

  static Set<String> names() {
    return BY_NAME.keySet();
  }

  String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
