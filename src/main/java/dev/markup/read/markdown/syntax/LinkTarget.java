package dev.markup.read.markdown.syntax;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The undecoded destination of a link or an image. A missing part is empty. */
public record LinkTarget(String url, String title, String attributes) {
  /** Parses the text after a definition's colon. Returns null if it is not a target. */
  public static @Nullable LinkTarget parseDefinition(String text) {
    int closer = text.startsWith("<") ? text.indexOf('>') : -1;
    int space = text.indexOf(' ');
    int end = closer > 0 ? closer + 1 : space < 0 ? text.length() : space;
    LinkTarget bare =
        new LinkTarget(closer > 0 ? text.substring(1, closer) : text.substring(0, end), "", "");
    return text.isEmpty() ? null : bare.withDetails(text.substring(end).trim());
  }

  public boolean isOnlyUrl() {
    return title.isEmpty() && attributes.isEmpty();
  }

  /** Parses a title, attributes or both. Returns null if the text is anything else. */
  public @Nullable LinkTarget withDetails(String text) {
    int start = AttributeBlock.startOfFinal(text);
    String quoted = text.substring(0, start).trim();
    if (quoted.isEmpty()) {
      return new LinkTarget(url, "", text.substring(start));
    }
    int last = quoted.length() - 1;
    int kind = "\"'(".indexOf(quoted.charAt(0));
    return kind >= 0 && last > 0 && quoted.charAt(last) == "\"')".charAt(kind)
        ? new LinkTarget(url, quoted.substring(1, last), text.substring(start))
        : null;
  }

  public Map<String, String> asAttributes() {
    Map<String, String> all = new LinkedHashMap<>();
    all.put("href", MarkdownText.decode(url));
    if (!title.isEmpty()) {
      all.put("title", MarkdownText.decode(title));
    }
    AttributeBlock.read(attributes).forEach(all::putIfAbsent);
    return all.size() == 1 ? Map.copyOf(all) : all;
  }
}
