package dev.markup.grammar;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The element that a rule or an alternative builds, with any attributes that it always has. */
public record ElementType(String tag, Map<String, String> attributes) {
  /** The tag that stands for the name in a token, as in {@code \name{…}}. */
  public static final String NAMED_BY_TOKEN = "name";

  /** The label of an alternative that builds no element. */
  static final String TEXT = "text";

  private static final Pattern ATTRIBUTE = Pattern.compile("\\s+([^\\s<>=]+)=\"([^\"]*)\"");
  private static final Pattern START_TAG =
      Pattern.compile("<(\\p{L}[^\\s<>/]*)((?:" + ATTRIBUTE.pattern() + ")*)\\s*/?>");

  /** Returns whether a comment's text starts like a tag, but not with one. */
  static boolean isMalformed(String comment) {
    int start = 0;
    while (start < comment.length() && "/* \t\n".indexOf(comment.charAt(start)) >= 0) {
      start++;
    }
    return comment.startsWith("<", start)
        && start + 1 < comment.length()
        && Character.isLetter(comment.charAt(start + 1))
        && !START_TAG.matcher(comment).region(start, comment.length()).lookingAt();
  }

  /** Returns the first start tag in a comment. */
  static @Nullable ElementType inComment(String comment) {
    Matcher tag = START_TAG.matcher(comment);
    if (comment.indexOf('<') < 0 || !tag.find()) {
      return null;
    }
    Map<String, String> attributes = new LinkedHashMap<>();
    Matcher attribute = ATTRIBUTE.matcher(tag.group(2));
    while (attribute.find()) {
      attributes.put(attribute.group(1), attribute.group(2));
    }
    return new ElementType(tag.group(1).intern(), Collections.unmodifiableMap(attributes));
  }
}
