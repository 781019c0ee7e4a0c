package dev.markup.serve;

import dev.markup.text.Urls;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An HTTP request.
 *
 * @param path with its escapes undone
 * @param fields those of the form that was posted, or else of the query
 */
public record Request(boolean isPost, String path, Map<String, String> fields) {
  static Request of(boolean isPost, @Nullable String path, @Nullable String form) {
    Map<String, String> fields = new HashMap<>();
    for (String field : Objects.requireNonNullElse(form, "").split("&", -1)) {
      String[] parts = field.replace('+', ' ').split("=", 2);
      fields.put(parts[0], parts.length > 1 ? Urls.decoded(parts[1]) : "");
    }
    return new Request(isPost, Objects.requireNonNullElse(path, ""), fields);
  }

  /** Returns a field, or an empty string. */
  public String field(String name) {
    return fields.getOrDefault(name, "");
  }
}
