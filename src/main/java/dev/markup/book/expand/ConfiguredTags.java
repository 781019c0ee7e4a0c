package dev.markup.book.expand;

import dev.markup.options.TagStyle;
import dev.markup.text.NormalForm;
import dev.markup.tree.Element;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Hides and renames elements as the configuration says. */
public final class ConfiguredTags {
  /** Holds the tag that a renamed element was written with, which selects its style. */
  public static final String ALIAS = "markup:alias";

  private final Map<String, TagStyle> configured;
  private final Map<String, String> byComposedName = new HashMap<>();

  ConfiguredTags(Map<String, TagStyle> configured) {
    this.configured = configured;
    for (String tag : new TreeSet<>(configured.keySet())) {
      byComposedName.putIfAbsent(NormalForm.of(tag), tag);
    }
  }

  /** Returns whether an element has attributes that the author wrote. */
  public static boolean hasOwnAttributes(Element element) {
    return element.attributes().size() > (element.attributes().containsKey(ALIAS) ? 1 : 0);
  }

  boolean contains(String tag) {
    return !configured.isEmpty() && byComposedName.containsKey(NormalForm.of(tag));
  }

  /** Returns an element whose tag has its accents composed as they are in the configuration. */
  Element respell(Element element) {
    return contains(element.tag()) && !configured.containsKey(element.tag())
        ? element.withTag(byComposedName.getOrDefault(NormalForm.of(element.tag()), element.tag()))
        : element;
  }

  /** Returns an element with the tag that it is treated as, or null if it is hidden. */
  @Nullable Element apply(Element element) {
    TagStyle style = configured.isEmpty() ? null : configured.get(element.tag());
    if (style == null) {
      return element;
    }
    return style.has(TagStyle.Trait.HIDDEN)
        ? null
        : style.meaning().map(element::withTag).orElse(element);
  }

  Element markAlias(Element expanded, Element written) {
    return expanded.tag().equals(written.tag())
        ? expanded
        : expanded.withAttribute(ALIAS, written.tag());
  }
}
