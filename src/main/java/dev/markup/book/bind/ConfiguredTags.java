package dev.markup.book.bind;

import dev.markup.options.TagStyle;
import dev.markup.tree.Element;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites elements as the configuration says: it hides them, renames them or gives them a look.
 */
final class ConfiguredTags {
  /** Starts the name of the logical tag that carries a standard tag's look. */
  private static final String STYLED = "styled-";

  private final Map<String, TagStyle> configured;
  private final Styles styles;

  ConfiguredTags(Binding binding) {
    this.configured = binding.options.tagStyles();
    this.styles = binding.styles;
  }

  /** Returns the logical tag that has a tag's look. */
  static String carrierOf(String tag) {
    return Meaning.of(tag) == Meaning.LOGICAL ? tag : STYLED + tag;
  }

  /** Returns an element under the tag that it is treated as, or null if it is hidden. */
  @Nullable Element meant(Element element) {
    TagStyle style = configured.isEmpty() ? null : configured.get(element.tag());
    if (style != null && style.has(TagStyle.Trait.HIDDEN)) {
      return null;
    }
    Element meant = style == null ? element : style.meaning().map(element::withTag).orElse(element);
    return meant.tag().equals("footnote") ? meant.withTag("note") : meant;
  }

  /** Gives a standard element its look, by a logical tag around or inside it. */
  Element withLook(Element element, String writtenTag) {
    if (configured.isEmpty() || !configured.containsKey(writtenTag)) {
      return element;
    }
    String carrier = carrierOf(writtenTag);
    if (element.tag().equals(carrier)
        || !styles.hasLook(carrier)
        || !Meaning.takesLook(element.tag())
        || Strays.wrapsMembers(element)) {
      return element;
    }
    boolean goesAround =
        switch (Meaning.of(element.tag())) {
          case VERBATIM, LIST, DEFINITIONS, TABLE, LINK, ADDRESS, PICTURE, NOTE_REFERENCE -> true;
          default -> Nodes.isDivider(element);
        };
    return goesAround
        ? Nodes.wrap(carrier, List.of(element))
        : element.withChildren(List.of(Nodes.wrap(carrier, element.children())));
  }
}
