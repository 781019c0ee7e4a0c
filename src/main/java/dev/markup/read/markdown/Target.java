package dev.markup.read.markdown;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where a link or an image leads, as it is spelled. A part that is not given is empty. */
record Target(String url, String title, String attributes) {
  /** Reads what follows a definition's colon. Returns null if that is not a target. */
  static @Nullable Target defined(String text) {
    int closer = text.startsWith("<") ? text.indexOf('>') : -1;
    int space = text.indexOf(' ');
    int end = closer > 0 ? closer + 1 : space < 0 ? text.length() : space;
    Target bare =
        new Target(closer > 0 ? text.substring(1, closer) : text.substring(0, end), "", "");
    return text.isEmpty() ? null : bare.withDetails(text.substring(end).trim());
  }

  boolean isOnlyUrl() {
    return title.isEmpty() && attributes.isEmpty();
  }

  /** Reads a title, attributes or both. Returns null if the text is anything else. */
  @Nullable Target withDetails(String text) {
    int start = AttributeBlock.startOfFinal(text);
    String quoted = text.substring(0, start).trim();
    if (quoted.isEmpty()) {
      return new Target(url, "", text.substring(start));
    }
    int last = quoted.length() - 1;
    int kind = "\"'(".indexOf(quoted.charAt(0));
    return kind >= 0 && last > 0 && quoted.charAt(last) == "\"')".charAt(kind)
        ? new Target(url, quoted.substring(1, last), text.substring(start))
        : null;
  }

  /** Returns the attributes of a link that leads here. */
  Map<String, String> asAttributes() {
    Map<String, String> all = new LinkedHashMap<>();
    all.put("href", Spelling.plain(url));
    if (!title.isEmpty()) {
      all.put("title", Spelling.plain(title));
    }
    AttributeBlock.read(attributes).forEach(all::putIfAbsent);
    return all.size() == 1 ? Map.copyOf(all) : all;
  }
}
