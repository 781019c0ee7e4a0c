package dev.markup.write.tree.markup;

import static dev.markup.write.tree.markup.Idioms.endingIn;
import static dev.markup.write.tree.markup.Idioms.holding;
import static dev.markup.write.tree.markup.Idioms.with;

import dev.markup.read.TreeParts;
import dev.markup.schema.Tags;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** Says with tags and text those attributes of an element that Markup has a way to say. */
final class AttributeIdioms {
  private final LinkKeys links;

  AttributeIdioms(LinkKeys links) {
    this.links = links;
  }

  Element said(Element element) {
    return switch (element.tag()) {
      case "link" -> moved(element, "href", links::leadTo);
      case "span" -> leadsToNote(element) ? element : moved(element, "href", this::spanAsLink);
      case "img", "image" -> image(element, "alt");
      case "embed" ->
          isImage(element)
              ? image(without(element, "type").withTag("img"), "description")
              : element;
      case "label" ->
          element.children().isEmpty()
              ? moved(element, "name", AttributeIdioms::startingWith)
              : element;
      case "ol" -> withoutPlainNumbers(element);
      case "meta" ->
          moved(element, "name", (meta, name) -> metadata(meta, Map.of(name, meta.text())));
      case "metadata" ->
          element.children().isEmpty() && !element.attributes().isEmpty()
              ? metadata(
                  TreeParts.holding("metadata", List.of(), element.range()), element.attributes())
              : element;
      default ->
          Tags.isHeader(element.tag())
              ? moved(element, "id", (header, id) -> endingIn(header, "label", id))
              : element;
    };
  }

  /** A note is written in the place of its mark, where it has no name to link to. */
  private static boolean leadsToNote(Element span) {
    return span.attribute("href").orElse("").matches("#\\d+");
  }

  private Element spanAsLink(Element span, String url) {
    List<Node> content = span.attributes().isEmpty() ? span.children() : List.of(span);
    return links.leadTo(TreeParts.holding("link", content, span.range()), url);
  }

  private static boolean isImage(Element embed) {
    return embed.attribute("src").isPresent()
        && embed.attribute("type").orElse("image").equals("image");
  }

  private static Element image(Element image, String description) {
    if (image.attribute("src").isEmpty()) {
      return image;
    }
    Element described =
        moved(image, description, (img, alt) -> alt.isEmpty() ? img : endingIn(img, "alt", alt));
    return moved(described, "src", AttributeIdioms::startingWith);
  }

  /** An item needs no number if it is the one that counting gives. */
  private static Element withoutPlainNumbers(Element list) {
    List<Node> items = new ArrayList<>();
    for (Node child : list.children()) {
      String counted = Integer.toString(items.size() + 1);
      items.add(
          child instanceof Element item && item.attribute("value").orElse("").equals(counted)
              ? without(item, "value")
              : child);
    }
    return list.withChildren(items);
  }

  private static Element metadata(Element place, Map<String, String> values) {
    List<Node> entries = new ArrayList<>();
    values.forEach(
        (name, value) -> {
          entries.add(holding("dt", name, place));
          entries.add(TreeParts.around("dd", List.of(holding("p", value, place))));
        });
    return place
        .withTag("metadata")
        .withChildren(List.of(TreeParts.holding("dl", entries, place.range())));
  }

  /** Takes an attribute off an element that has it, and has its value said in another way. */
  private static Element moved(
      Element element, String name, BiFunction<Element, String, Element> sayer) {
    return element
        .attribute(name)
        .map(value -> sayer.apply(without(element, name), value))
        .orElse(element);
  }

  private static Element without(Element element, String name) {
    Map<String, String> others = new LinkedHashMap<>(element.attributes());
    others.remove(name);
    return new Element(element.tag(), others, element.children(), element.range());
  }

  private static Element startingWith(Element parent, String text) {
    return with(parent, List.of(new Text(text, parent.range())), parent.children());
  }
}
