package dev.markup.book;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What any part can carry.
 *
 * @param html the attributes that HTML and EPUB write as they are, such as {@code class}
 */
public record Attributes(@Nullable Anchor anchor, Map<String, String> html) {
  /** No anchor and no attributes. */
  public static final Attributes NONE = new Attributes(null, Map.of());

  /** Returns whether there is no anchor and no attribute. */
  public boolean isEmpty() {
    return anchor == null && html.isEmpty();
  }

  /** Returns the anchor, if there is one to write. */
  public Optional<Anchor> target() {
    return anchor == null || anchor.id().isEmpty() ? Optional.empty() : Optional.of(anchor);
  }

  /** Returns whether HTML allows an attribute on any element, and it can do no harm. */
  public static boolean isGlobal(String name) {
    return name.equals("class")
        || name.equals("lang")
        || name.equals("title")
        || (name.startsWith("data-") && name.matches("data-[a-z0-9_.-]+"));
  }

  /** Returns these attributes without those that belong to one kind of element. */
  public Attributes onlyGlobal() {
    Map<String, String> kept = new LinkedHashMap<>(html);
    kept.keySet().removeIf(name -> !isGlobal(name));
    return new Attributes(anchor, kept);
  }

  /** Returns these attributes with one added or replaced. */
  public Attributes with(String name, String value) {
    Map<String, String> more = new LinkedHashMap<>(html);
    more.put(name, value);
    return new Attributes(anchor, more);
  }

  /** Returns these attributes with one more class. */
  public Attributes withClass(String name) {
    String others = html.get("class");
    return with("class", others == null ? name : name + " " + others);
  }
}
