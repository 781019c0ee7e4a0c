package dev.markup.book.model;

import dev.markup.book.style.Style;
import dev.markup.book.style.TextStyle;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The properties that any node can have.
 *
 * @param style the style that the configuration gives the node's tag. It overrides the theme
 * @param html the attributes that HTML and EPUB write as they are, such as {@code class}
 */
public record Attributes(@Nullable Anchor anchor, @Nullable Style style, Map<String, String> html) {
  public static final Attributes NONE = new Attributes(null, null, Map.of());

  public static Attributes of(@Nullable Anchor anchor) {
    return new Attributes(anchor, null, Map.of());
  }

  /** Returns whether HTML allows an attribute on any element, and it is harmless. */
  public static boolean isGlobal(String name) {
    return name.equals("class")
        || name.equals("lang")
        || name.equals("title")
        || (name.startsWith("data-") && name.matches("data-[a-z0-9_.-]+"));
  }

  @SuppressWarnings("ReferenceEquality")
  public boolean isEmpty() {
    return this == NONE || (anchor == null && style == null && html.isEmpty());
  }

  /** Returns the anchor, if it has an id to write. */
  public Optional<Anchor> target() {
    return anchor == null || anchor.id().isEmpty() ? Optional.empty() : Optional.of(anchor);
  }

  public TextStyle textStyle() {
    return style == null ? TextStyle.NONE : style.text();
  }

  /** Returns the language that the node names, or an empty string. */
  public String language() {
    return html.getOrDefault("lang", "");
  }

  /** Returns {@code ltr}, {@code rtl}, or an empty string. */
  public String direction() {
    String given = html.getOrDefault("dir", "");
    return given.equals("ltr") || given.equals("rtl") ? given : "";
  }

  public Attributes onlyStyle() {
    return style == null ? NONE : new Attributes(null, style, Map.of());
  }

  public Attributes withoutStyle() {
    return style == null ? this : new Attributes(anchor, null, html);
  }

  /** Drops the attributes that are valid only on one kind of HTML element. */
  public Attributes onlyGlobal() {
    Map<String, String> kept = new LinkedHashMap<>(html);
    kept.keySet().removeIf(name -> !isGlobal(name));
    return new Attributes(anchor, style, kept);
  }

  public Attributes with(String name, String value) {
    Map<String, String> more = new LinkedHashMap<>(html);
    more.put(name, value);
    return new Attributes(anchor, style, more);
  }

  public Attributes withClass(String name) {
    String others = html.get("class");
    return with("class", others == null ? name : name + " " + others);
  }
}
