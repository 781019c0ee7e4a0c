package dev.markup.notation;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells the tags of some HTML from the text that a reader of it would see. */
public final class HtmlText {
  private static final Pattern TAG_START = Pattern.compile("<(?:/?[a-zA-Z]|[!?])");
  private static final Pattern CODE_START = Pattern.compile("(?i)<(script|style)[\\s/>]");
  private static final Pattern NAME = Pattern.compile("</?([a-zA-Z][\\w-]*)");

  private static final Pattern ATTRIBUTE =
      Pattern.compile("\\s([\\w:-]++)\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+'|[^\\s\"'>]++)");

  private HtmlText() {}

  /** Hands over tags and text in order. Comments, scripts and style sheets count as tags. */
  public static void scan(String html, Consumer<String> tags, Consumer<String> text) {
    Matcher start = TAG_START.matcher(html);
    int done = 0;
    while (start.find(done)) {
      int end = endOfTag(html, start.start());
      if (end < 0) {
        break;
      }
      text.accept(Entities.decoded(html.substring(done, start.start())));
      tags.accept(html.substring(start.start(), end));
      done = end;
    }
    text.accept(Entities.decoded(html.substring(done)));
  }

  /** Returns a tag's name in lower case, which is empty for a comment or the like. */
  static String nameOf(String tag) {
    Matcher name = NAME.matcher(tag);
    return name.lookingAt() ? name.group(1).toLowerCase(Locale.ROOT) : "";
  }

  /** Returns whether a tag breaks a line. */
  public static boolean isBreak(String tag) {
    return nameOf(tag).equals("br");
  }

  /** Returns the name by which a link can lead to a tag. */
  public static Optional<String> idOf(String tag) {
    return attributeOf(tag, "id")
        .or(() -> nameOf(tag).equals("a") ? attributeOf(tag, "name") : Optional.empty());
  }

  /** Returns the value of a tag's attribute, unless it is blank. */
  static Optional<String> attributeOf(String tag, String name) {
    int end = nameOf(tag).isEmpty() ? 0 : endOfOpener(tag, 0);
    Matcher attribute = ATTRIBUTE.matcher(tag).region(0, Math.max(end, 0));
    while (attribute.find()) {
      if (attribute.group(1).equalsIgnoreCase(name)) {
        String value = attribute.group(2).replaceAll("^[\"']|[\"']$", "");
        return Optional.of(Entities.decoded(value)).filter(text -> !text.isBlank());
      }
    }
    return Optional.empty();
  }

  static String contentOfComment(String comment) {
    int start = "<!--".length();
    return comment.substring(start, Math.max(start, comment.length() - "-->".length()));
  }

  private static int endOfTag(String html, int start) {
    if (html.startsWith("<!--", start)) {
      return after(html, "-->", start);
    }
    Matcher code = CODE_START.matcher(html).region(start, html.length());
    if (code.lookingAt()) {
      Matcher closer = Pattern.compile("(?i)</" + code.group(1)).matcher(html);
      return closer.find(start) ? after(html, ">", closer.end()) : -1;
    }
    return endOfOpener(html, start);
  }

  private static int endOfOpener(String html, int start) {
    int at = start;
    while (at >= 0 && at < html.length() && html.charAt(at) != '>') {
      char c = html.charAt(at);
      at =
          (c == '"' || c == '\'') && html.charAt(at - 1) == '='
              ? after(html, String.valueOf(c), at + 1)
              : at + 1;
    }
    return at < 0 || at == html.length() ? -1 : at + 1;
  }

  private static int after(String html, String closer, int from) {
    int at = html.indexOf(closer, from);
    return at < 0 ? -1 : at + closer.length();
  }
}
