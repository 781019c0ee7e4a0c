package dev.markup.read.markdown;

import static dev.markup.read.markdown.MarkdownExtraParser.AUTOMATIC_LINK;
import static dev.markup.read.markdown.MarkdownExtraParser.CODE;
import static dev.markup.read.markdown.MarkdownExtraParser.EMAIL;
import static dev.markup.read.markdown.MarkdownExtraParser.ENTITY;
import static dev.markup.read.markdown.MarkdownExtraParser.ESCAPE;
import static dev.markup.read.markdown.MarkdownExtraParser.HTML_TAG;
import static dev.markup.read.markdown.MarkdownExtraParser.TEXT;

import dev.markup.html.Entities;
import dev.markup.html.HtmlScanner;
import dev.markup.html.HtmlTag;
import java.net.URL;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the pieces of a text in which no delimiter counts: escapes, code, tags and the like. */
final class Atoms {
  private static final Pattern URL =
      Pattern.compile("(?i)<((?:https?|ftp|dict|tel):[^\\s'\"<>]++)>");
  private static final Pattern ADDRESS =
      Pattern.compile(
          "(?i)<(?:mailto:)?+((?:[-\\w!#$%&'*+/=?^`.{|}~\\P{ASCII}]++|\"[^\"<>\\n]*+\")"
              + "@(?:[-\\w\\P{ASCII}]++\\.[-.\\w\\P{ASCII}]++|\\[[\\p{XDigit}.:]++]))>");

  private final String text;
  private final Backticks backticks;
  private final HtmlScanner tags;

  Atoms(String text) {
    this.text = text;
    this.backticks = new Backticks(text);
    this.tags = new HtmlScanner(text, HtmlNames.OPAQUE);
  }

  /** Returns the offset after the atom that starts at one, or after the character there. */
  int after(int at) {
    Piece atom = at(at);
    return atom == null ? at + 1 : atom.end();
  }

  /** Returns the atom that starts at an offset, or null. Backticks with no closer are TEXT. */
  @Nullable Piece at(int start) {
    return switch (text.charAt(start)) {
      case '\\' ->
          Spelling.isEscape(text, start)
              ? new Piece(ESCAPE, start, start + 2, text.substring(start + 1, start + 2))
              : null;
      case '&' -> entity(start);
      case '`' -> code(start);
      case '<' -> angled(start);
      default -> null;
    };
  }

  private @Nullable Piece entity(int start) {
    int end = Entities.endOfReference(text, start);
    return end < 0
        ? null
        : new Piece(ENTITY, start, end, Entities.decoded(text.substring(start, end)));
  }

  private Piece code(int start) {
    int content = Spelling.afterRun(text, start);
    int end = backticks.endOfCode(start);
    return end < 0
        ? new Piece(TEXT, start, content, "")
        : new Piece(CODE, start, end, text.substring(content, end - (content - start)));
  }

  private @Nullable Piece angled(int start) {
    Piece link = matching(URL, AUTOMATIC_LINK, start);
    link = link != null ? link : matching(ADDRESS, EMAIL, start);
    HtmlTag tag = link == null ? tags.at(start) : null;
    return tag == null
        ? link
        : new Piece(HTML_TAG, start, tag.end(), text.substring(start, tag.end()));
  }

  private @Nullable Piece matching(Pattern pattern, int type, int start) {
    Matcher found = pattern.matcher(text).region(start, text.length());
    return found.lookingAt() ? new Piece(type, start, found.end(), found.group(1)) : null;
  }
}
