package dev.markup.read.markdown.inline;

import static dev.markup.read.markdown.syntax.MarkdownExtraParser.AUTOMATIC_LINK;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.CODE;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.EMAIL;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.ENTITY;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.ESCAPE;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.HTML_TAG;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.TEXT;

import dev.markup.html.Entities;
import dev.markup.html.HtmlScanner;
import dev.markup.html.HtmlTag;
import dev.markup.read.markdown.syntax.HtmlElementRules;
import dev.markup.read.markdown.syntax.MarkdownText;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Scans inline tokens whose content is not searched for delimiters: escapes, entities, code spans,
 * automatic links and HTML tags.
 */
public final class AtomicTokenScanner {
  private static final Pattern URL =
      Pattern.compile("(?i)<((?:https?|ftp|dict|tel):[^\\s'\"<>]++)>");
  private static final Pattern EMAIL_ADDRESS =
      Pattern.compile(
          "(?i)<(?:mailto:)?+((?:[-\\w!#$%&'*+/=?^`.{|}~\\P{ASCII}]++|\"[^\"<>\\n]*+\")"
              + "@(?:[-\\w\\P{ASCII}]++\\.[-.\\w\\P{ASCII}]++|\\[[\\p{XDigit}.:]++]))>");

  private final String text;
  private final CodeSpanMatcher codeSpans;
  private final HtmlScanner tags;

  public AtomicTokenScanner(String text) {
    this.text = text;
    this.codeSpans = new CodeSpanMatcher(text);
    this.tags = new HtmlScanner(text, HtmlElementRules.OPAQUE);
  }

  /** Returns the offset after the token at {@code at}, or after that one character. */
  public int after(int at) {
    InlineToken token = at(at);
    return token == null ? at + 1 : token.end();
  }

  /** Returns the token that starts at an offset, or null. Unclosed backticks are TEXT. */
  public @Nullable InlineToken at(int start) {
    return switch (text.charAt(start)) {
      case '\\' ->
          MarkdownText.isEscape(text, start)
              ? new InlineToken(ESCAPE, start, start + 2, text.substring(start + 1, start + 2))
              : null;
      case '&' -> entity(start);
      case '`' -> code(start);
      case '<' -> linkOrTag(start);
      default -> null;
    };
  }

  private @Nullable InlineToken entity(int start) {
    int end = Entities.endOfReference(text, start);
    return end < 0
        ? null
        : new InlineToken(ENTITY, start, end, Entities.decoded(text.substring(start, end)));
  }

  private InlineToken code(int start) {
    int content = MarkdownText.afterRun(text, start);
    int end = codeSpans.endOfCode(start);
    return end < 0
        ? new InlineToken(TEXT, start, content, "")
        : new InlineToken(CODE, start, end, text.substring(content, end - (content - start)));
  }

  private @Nullable InlineToken linkOrTag(int start) {
    InlineToken link = matching(URL, AUTOMATIC_LINK, start);
    link = link != null ? link : matching(EMAIL_ADDRESS, EMAIL, start);
    HtmlTag tag = link == null ? tags.at(start) : null;
    return tag == null
        ? link
        : new InlineToken(HTML_TAG, start, tag.end(), text.substring(start, tag.end()));
  }

  private @Nullable InlineToken matching(Pattern pattern, int type, int start) {
    Matcher found = pattern.matcher(text).region(start, text.length());
    return found.lookingAt() ? new InlineToken(type, start, found.end(), found.group(1)) : null;
  }
}
