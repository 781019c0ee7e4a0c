package dev.markup.read.markdown.inline;

import static dev.markup.read.markdown.syntax.MarkdownExtraParser.ATTRIBUTES;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.TARGET_CLOSE;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.TARGET_OPEN;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.TITLE;

import dev.markup.read.markdown.syntax.AttributeBlock;
import dev.markup.read.markdown.syntax.MarkdownText;
import dev.markup.text.CachedSearch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Scans the {@code (url "title"){attributes}} of an inline link or image. */
final class LinkTargetScanner {
  /** Bounds how many later openers one search for the end of a URL can cross. */
  private static final int MAX_PARENTHESIS_DEPTH = 16;

  private final String text;
  private final Map<Character, CachedSearch> closersByQuote = new HashMap<>();

  LinkTargetScanner(String text) {
    this.text = text;
  }

  boolean startsAt(int start) {
    return text.startsWith("(", start)
        && closerAfter(afterUrl(MarkdownText.afterSpace(text, start + 1))) >= 0;
  }

  /** Returns the tokens of a target. The offset must satisfy {@link #startsAt}. */
  List<InlineToken> at(int start) {
    int urlStart = MarkdownText.afterSpace(text, start + 1);
    int urlEnd = afterUrl(urlStart);
    int closer = closerAfter(urlEnd);
    int angle = text.charAt(urlStart) == '<' ? 1 : 0;
    List<InlineToken> target = new ArrayList<>();
    target.add(
        new InlineToken(
            TARGET_OPEN, start, urlEnd, text.substring(urlStart + angle, urlEnd - angle)));
    int title = MarkdownText.afterSpace(text, urlEnd);
    if (title < closer) {
      int titleEnd = MarkdownText.beforeSpace(text, closer);
      target.add(new InlineToken(TITLE, title, titleEnd, text.substring(title + 1, titleEnd - 1)));
    }
    target.add(new InlineToken(TARGET_CLOSE, closer, closer + 1, ""));
    int brace = text.startsWith(" ", closer + 1) ? closer + 2 : closer + 1;
    int end = AttributeBlock.endOf(text, brace);
    if (end >= 0) {
      target.add(new InlineToken(ATTRIBUTES, brace, end, text.substring(brace, end)));
    }
    return target;
  }

  /** Returns the end of a URL, or -1. */
  private int afterUrl(int start) {
    return text.startsWith("<", start) ? afterAngles(start) : afterBareUrl(start);
  }

  private int afterAngles(int start) {
    int at = start + 1;
    while (at < text.length() && text.charAt(at) != '<' && text.charAt(at) != '>') {
      at++;
    }
    return text.startsWith(">", at) ? at + 1 : -1;
  }

  private int afterBareUrl(int start) {
    int depth = 0;
    int at = start;
    while (at < text.length()
        && !MarkdownText.isSpace(text.charAt(at))
        && depth <= MAX_PARENTHESIS_DEPTH) {
      char c = text.charAt(at);
      if (c == ')' && depth == 0) {
        break;
      }
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      at += MarkdownText.isEscape(text, at) ? 2 : 1;
    }
    return depth == 0 ? at : -1;
  }

  /** Returns the offset of the {@code )} after a URL and any title, or -1. */
  private int closerAfter(int urlEnd) {
    int next = urlEnd < 0 ? text.length() : MarkdownText.afterSpace(text, urlEnd);
    if (!text.startsWith("\"", next) && !text.startsWith("'", next)) {
      return text.startsWith(")", next) ? next : -1;
    }
    int closer =
        closersByQuote
            .computeIfAbsent(
                text.charAt(next), quote -> new CachedSearch(from -> closerOfTitle(quote, from)))
            .next(next + 1);
    // The cached closer can be the one directly after this opening quote.
    return closer == MarkdownText.afterSpace(text, next + 1)
        ? closerOfTitle(text.charAt(next), closer)
        : closer;
  }

  /** A title may contain its own quote character, unless a closing parenthesis follows it. */
  private int closerOfTitle(char quote, int from) {
    for (int at = text.indexOf(quote, from); at >= 0; at = text.indexOf(quote, at + 1)) {
      int next = MarkdownText.afterSpace(text, at + 1);
      if (text.startsWith(")", next)) {
        return next;
      }
    }
    return -1;
  }
}
