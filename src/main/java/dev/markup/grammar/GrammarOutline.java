package dev.markup.grammar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the comments and labels in a grammar that ANTLR has accepted. A generated parser keeps
 * neither, and ANTLR's tool is too slow to start for each document.
 */
final class GrammarOutline {
  private static final Set<String> SECTIONS = Set.of("options", "tokens", "channels", "@");

  /**
   * @param comment the comment directly above it, or ""
   * @param alternatives its outermost alternatives, each as its words and punctuation
   */
  record Rule(String comment, List<List<String>> alternatives) {
    static final Rule UNKNOWN = new Rule("", List.of());
  }

  private final String text;
  private int index;
  private String comment = "";

  private GrammarOutline(String text) {
    this.text = text;
  }

  /** Returns the rules by name. */
  static Map<String, Rule> of(String text) {
    GrammarOutline outline = new GrammarOutline(text);
    Map<String, Rule> rules = new HashMap<>();
    for (String word = outline.next(); !word.isEmpty(); word = outline.next()) {
      String comment = outline.comment;
      if (SECTIONS.contains(word)) {
        outline.skipThrough("{", "{");
      } else {
        String name = word.equals("fragment") ? outline.next() : word;
        if (outline.skipThrough(":", ";").equals(":")) {
          rules.put(name, new Rule(comment, outline.alternatives()));
        }
      }
    }
    return rules;
  }

  private String skipThrough(String one, String other) {
    String word = next();
    while (!word.isEmpty() && !word.equals(one) && !word.equals(other)) {
      word = next();
    }
    return word;
  }

  private List<List<String>> alternatives() {
    List<List<String>> alternatives = new ArrayList<>();
    alternatives.add(new ArrayList<>());
    int depth = 0;
    for (String word = next(); !word.isEmpty() && !word.equals(";"); word = next()) {
      depth += word.equals("(") ? 1 : word.equals(")") ? -1 : 0;
      if (depth == 0 && word.equals("|")) {
        alternatives.add(new ArrayList<>());
      } else {
        alternatives.get(alternatives.size() - 1).add(word);
      }
    }
    return alternatives;
  }

  /** Returns a name, or the first character of anything else, or "" at the end. */
  private String next() {
    skipComments();
    if (index >= text.length()) {
      return "";
    }
    int start = index;
    char first = text.charAt(index++);
    switch (first) {
      case '\'', '"' -> skipQuoted(first);
      case '[' -> skipQuoted(']');
      case '{' -> skipThrough("}", "}");
      default -> {
        while (isNamePart(start) && isNamePart(index)) {
          index++;
        }
        return text.substring(start, index);
      }
    }
    return String.valueOf(first);
  }

  private boolean isNamePart(int at) {
    return at < text.length() && Character.isJavaIdentifierPart(text.charAt(at));
  }

  private void skipQuoted(char closer) {
    while (index < text.length() && text.charAt(index) != closer) {
      index += text.charAt(index) == '\\' ? 2 : 1;
    }
    index++;
  }

  /** Keeps the last comment. One on the line of the word before it belongs to that word. */
  private void skipComments() {
    comment = "";
    int lineEnds = 0;
    boolean isOnNewLine = index == 0;
    while (index < text.length()) {
      int start = index;
      if (text.startsWith("/*", index)) {
        index = after("*/", index + 2);
        comment = isOnNewLine || text.startsWith("/**", start) ? from(start) : "";
      } else if (text.startsWith("//", index)) {
        index = after("\n", index);
        comment = isOnNewLine ? (lineEnds == 0 ? comment : "") + from(start) : "";
        isOnNewLine = true;
        lineEnds = 0;
      } else if (Character.isWhitespace(text.charAt(index))) {
        lineEnds += text.charAt(index++) == '\n' ? 1 : 0;
        isOnNewLine |= lineEnds > 0;
      } else {
        return;
      }
    }
  }

  private String from(int start) {
    return text.substring(start, index);
  }

  private int after(String closer, int from) {
    int found = text.indexOf(closer, from);
    return found < 0 ? text.length() : found + closer.length();
  }
}
