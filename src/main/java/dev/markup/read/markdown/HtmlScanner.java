package dev.markup.read.markdown;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells whether a {@code <} in a text starts HTML, and where that ends. */
final class HtmlScanner {
  private static final Set<String> EMPTY = Set.of("hr", "img", "param", "source", "track");
  private static final Set<String> OPAQUE = Set.of("math", "script", "style", "svg");

  private final String text;
  private final Map<String, Lookout> closers = new HashMap<>();

  HtmlScanner(String text) {
    this.text = text;
  }

  /** Returns what starts at a {@code <}, or null if that is text. */
  @Nullable HtmlTag at(int start) {
    char second = charAt(start + 1);
    if (text.startsWith("<!--", start)) {
      return opaque("", start, start + "<!--".length(), "-->");
    } else if (second == '?' || second == '%') {
      return opaque("", start, start + 2, second + ">");
    }
    int nameStart = second == '/' || second == '!' ? start + 2 : start + 1;
    int nameEnd = afterName(nameStart);
    int end = nameEnd == nameStart ? -1 : endOfTag(nameEnd);
    if (end < 0) {
      return null;
    } else if (second == '!') {
      return new HtmlTag(HtmlTag.Kind.OPAQUE, "", start, end);
    }
    String name = text.substring(nameStart, nameEnd).toLowerCase(Locale.ROOT);
    return second == '/'
        ? new HtmlTag(HtmlTag.Kind.CLOSER, name, start, end)
        : opener(name, start, end);
  }

  private HtmlTag opener(String name, int start, int end) {
    if (text.charAt(end - 2) == '/' || EMPTY.contains(name)) {
      return new HtmlTag(HtmlTag.Kind.EMPTY, name, start, end);
    }
    HtmlTag whole = OPAQUE.contains(name) ? opaque(name, start, end, "</" + name + ">") : null;
    return whole != null ? whole : new HtmlTag(HtmlTag.Kind.OPENER, name, start, end);
  }

  private @Nullable HtmlTag opaque(String name, int start, int content, String closer) {
    int found =
        closers
            .computeIfAbsent(closer, any -> new Lookout(from -> find(closer, from)))
            .next(content);
    return found < 0
        ? null
        : new HtmlTag(HtmlTag.Kind.OPAQUE, name, start, found + closer.length());
  }

  private int find(String closer, int from) {
    int at = text.indexOf(closer.charAt(0), from);
    while (at >= 0 && !text.regionMatches(true, at, closer, 0, closer.length())) {
      at = text.indexOf(closer.charAt(0), at + 1);
    }
    return at;
  }

  private int afterName(int start) {
    int at = start;
    while (isLetter(charAt(at)) || (at > start && "0123456789-_:".indexOf(charAt(at)) >= 0)) {
      at++;
    }
    return at;
  }

  /**
   * A {@code <} outside quotes ends the search. So at most three searches pass any place (outside,
   * and inside each kind of quote), and all of them together take linear time.
   */
  private int endOfTag(int afterName) {
    if (" \n>".indexOf(charAt(afterName)) < 0 && !text.startsWith("/>", afterName)) {
      return -1;
    }
    for (int at = afterName; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '>') {
        return at + 1;
      }
      at = c == '"' || c == '\'' ? text.indexOf(c, at + 1) : at;
      if (at < 0 || c == '<') {
        break;
      }
    }
    return -1;
  }

  private char charAt(int at) {
    return at < text.length() ? text.charAt(at) : '\0';
  }

  private static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }
}
