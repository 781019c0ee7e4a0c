package dev.markup.html;

import dev.markup.text.CachedSearch;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds the HTML tags in a text, and tells them from a literal {@code <}. */
public final class HtmlScanner {
  private static final Set<String> EMPTY = Set.of("hr", "img", "param", "source", "track");
  private static final Set<String> INVISIBLE = Set.of("script", "style");

  private final String text;
  private final Set<String> opaqueNames;
  private final Map<String, CachedSearch> closers = new HashMap<>();

  /** Each element in {@code opaqueNames} is returned as one tag that includes its content. */
  public HtmlScanner(String text, Set<String> opaqueNames) {
    this.text = text;
    this.opaqueNames = opaqueNames;
  }

  /** Splits HTML into its tags and the text that a browser would show, in order. */
  public static void split(String html, Consumer<HtmlTag> tags, Consumer<String> words) {
    HtmlScanner scanner = new HtmlScanner(html, INVISIBLE);
    int done = 0;
    for (HtmlTag tag = scanner.next(0); tag != null; tag = scanner.next(done)) {
      words.accept(Entities.decoded(html.substring(done, tag.start())));
      tags.accept(tag);
      done = tag.end();
    }
    words.accept(Entities.decoded(html.substring(done)));
  }

  /** Returns the first tag from an offset on, or null. */
  public @Nullable HtmlTag next(int from) {
    for (int start = text.indexOf('<', from); start >= 0; start = text.indexOf('<', start + 1)) {
      HtmlTag tag = at(start);
      if (tag != null) {
        return tag;
      }
    }
    return null;
  }

  /** Returns the tag that starts at a {@code <}, or null if that is text. */
  public @Nullable HtmlTag at(int start) {
    char second = charAt(start + 1);
    if (text.startsWith(HtmlTag.COMMENT_OPENER, start)) {
      return opaque("", start, start + HtmlTag.COMMENT_OPENER.length(), HtmlTag.COMMENT_CLOSER);
    } else if (second == '?' || second == '%') {
      return opaque("", start, start + 2, second + ">");
    }
    int nameStart = second == '/' || second == '!' ? start + 2 : start + 1;
    int nameEnd = afterName(nameStart);
    int end = nameEnd == nameStart ? -1 : endOfTag(nameEnd);
    if (end < 0) {
      return null;
    } else if (second == '!') {
      return new HtmlTag(text, HtmlTag.Kind.OPAQUE, "", start, end);
    }
    String name = text.substring(nameStart, nameEnd).toLowerCase(Locale.ROOT);
    return second == '/'
        ? new HtmlTag(text, HtmlTag.Kind.CLOSER, name, start, end)
        : opener(name, start, end);
  }

  private HtmlTag opener(String name, int start, int end) {
    if (text.charAt(end - 2) == '/' || EMPTY.contains(name)) {
      return new HtmlTag(text, HtmlTag.Kind.EMPTY, name, start, end);
    }
    HtmlTag whole = opaqueNames.contains(name) ? opaque(name, start, end, "</" + name + ">") : null;
    return whole != null ? whole : new HtmlTag(text, HtmlTag.Kind.OPENER, name, start, end);
  }

  private @Nullable HtmlTag opaque(String name, int start, int content, String closer) {
    int found =
        closers
            .computeIfAbsent(closer, any -> new CachedSearch(from -> find(closer, from)))
            .next(content);
    return found < 0
        ? null
        : new HtmlTag(text, HtmlTag.Kind.OPAQUE, name, start, found + closer.length());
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
   * A {@code <} outside quotes ends the search. So at most three searches cross any offset (outside
   * quotes, and inside each kind), and the total time is linear.
   */
  private int endOfTag(int afterName) {
    if (" \t\r\n>".indexOf(charAt(afterName)) < 0 && !text.startsWith("/>", afterName)) {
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
