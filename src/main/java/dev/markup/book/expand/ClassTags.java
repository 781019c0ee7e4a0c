package dev.markup.book.expand;

import dev.markup.book.theme.TagStyles;
import dev.markup.options.TagStyle;
import dev.markup.schema.TagKind;
import dev.markup.schema.Tags;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lets Markdown use the tags of edition 2 and the writer's boxes, as {@code <div class="tip">}. */
final class ClassTags {
  private static final Set<String> CARRIERS = Set.of("align", "span", "p");
  private static final Set<String> BUILT_IN =
      Set.of(Captions.TAG, "ref", "index", "cite", "bibliography", "toc");
  private static final String DATA = "data-";

  private ClassTags() {}

  /**
   * Returns a container with the tag that its class names, and its {@code data-} attributes as that
   * tag's own.
   */
  static Element apply(Element element, Map<String, TagStyle> styles) {
    String name = element.attributes().get("class");
    if (name == null
        || !CARRIERS.contains(element.tag())
        || element.attributes().containsKey("to")
        || element.attributes().containsKey("href")
        || !(BUILT_IN.contains(name)
            || (Tags.of(name).kind() == TagKind.LOGICAL
                && TagStyles.isBox(styles.getOrDefault(name, TagStyle.plain()))))) {
      return element;
    }
    Map<String, String> attributes = new LinkedHashMap<>();
    element
        .attributes()
        .forEach(
            (key, value) ->
                attributes.put(
                    key.startsWith(DATA) && key.length() > DATA.length()
                        ? key.substring(DATA.length())
                        : key,
                    value));
    attributes.remove("class");
    List<Node> children = element.children();
    boolean isOneLine =
        BUILT_IN.contains(name) && children.size() == 1 && Nodes.is(children.get(0), "p");
    return new Element(
        name,
        attributes,
        isOneLine ? ((Element) children.get(0)).children() : children,
        element.range());
  }
}
