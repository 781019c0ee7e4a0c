package dev.markup.read.markdown.syntax;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses {@code {#id .class name=value}}. Braces that hold anything else are text. */
public final class AttributeBlock {
  private static final String NAME = "[-\\p{L}\\p{M}\\p{N}_:]++";
  private static final Pattern ITEM =
      Pattern.compile(
          " *+(?:#(?<id>"
              + NAME
              + ")|\\.(?<class>"
              + NAME
              + ")"
              + "|(?<name>[a-z][-\\w:]*+)=(?<value>\"[^\"{}]*+\"|'[^'{}]*+'|[^\\s{}\"']*+))");

  private AttributeBlock() {}

  /** Returns the end of the block that starts at an offset, or -1 if none does. */
  public static int endOf(String text, int start) {
    if (!text.startsWith("{", start)) {
      return -1;
    }
    Matcher item = ITEM.matcher(text);
    int at = start + 1;
    while (item.region(at, text.length()).lookingAt()) {
      at = item.end();
    }
    int closer = MarkdownText.afterSpace(text, at);
    return at > start + 1 && text.startsWith("}", closer) ? closer + 1 : -1;
  }

  /** Returns the start of the block that ends a text, or the text's length if none does. */
  public static int startOfFinal(String text) {
    int start = text.endsWith("}") ? text.lastIndexOf('{') : -1;
    boolean isBlock = start >= 0 && endOf(text, start) == text.length();
    // In a heading or after a fence, braces with quotes in them have always been text.
    return isBlock && text.indexOf('"', start) < 0 && text.indexOf('\'', start) < 0
        ? start
        : text.length();
  }

  /**
   * Returns a block's attributes, or none for empty text. Classes accumulate; for any other
   * attribute the first value wins.
   */
  public static Map<String, String> read(String block) {
    Map<String, String> attributes = new LinkedHashMap<>();
    if (block.isEmpty()) {
      return attributes;
    }
    StringJoiner classes = new StringJoiner(" ");
    Matcher item = ITEM.matcher(block);
    for (int at = 1;
        at < block.length() && item.region(at, block.length()).lookingAt();
        at = item.end()) {
      if (item.group("id") != null) {
        attributes.putIfAbsent("id", item.group("id"));
      } else if (item.group("class") != null) {
        classes.add(item.group("class"));
      } else {
        attributes.putIfAbsent(
            item.group("name"), item.group("value").replaceAll("^[\"']|[\"']$", ""));
      }
    }
    if (classes.length() > 0) {
      attributes.merge("class", classes.toString(), (named, dotted) -> named + " " + dotted);
    }
    return attributes;
  }
}
