package dev.markup.book.lower;

import dev.markup.book.expand.ConfiguredTags;
import dev.markup.book.expand.Nodes;
import dev.markup.schema.TagKind;
import dev.markup.schema.Tags;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Supplies the elements that a list or a table needs around or inside it, where they are missing.
 */
final class ImpliedElements {
  private ImpliedElements() {}

  static boolean needsContainer(TagKind kind) {
    return !containerOf(kind).isEmpty();
  }

  /** Returns a list or a table of the run of members that starts at an index. */
  static Element containerAt(List<Node> nodes, int start) {
    return wrap(containerOf(nodes.get(start)), nodes.subList(start, endOfRun(nodes, start)));
  }

  static int endOfRun(List<Node> nodes, int start) {
    String container = containerOf(nodes.get(start));
    int end = start + 1;
    while (end < nodes.size()
        && (containerOf(nodes.get(end)).equals(container) || Nodes.isBlank(nodes.get(end)))) {
      end++;
    }
    return end;
  }

  /** Returns a container's members. Each run of anything else becomes one, with the first tag. */
  static List<Element> members(List<Node> nodes, String... tags) {
    List<String> wanted = Arrays.asList(tags);
    List<Element> members = new ArrayList<>(nodes.size());
    List<Node> loose = new ArrayList<>();
    for (Node outer : nodes) {
      for (Node node : unwrap(outer, wanted)) {
        if (node instanceof Element element && wanted.contains(element.tag())) {
          addImplied(tags[0], loose, members);
          members.add(element);
        } else {
          loose.add(node);
        }
      }
    }
    addImplied(tags[0], loose, members);
    return members;
  }

  /** In a {@code ## table} section, the rows are in paragraphs. */
  private static List<Node> unwrap(Node node, List<String> tags) {
    return node instanceof Element wrapper
            && wrapper.tag().equals("p")
            && !ConfiguredTags.hasOwnAttributes(wrapper)
            && Nodes.any(
                wrapper.children(),
                child -> child instanceof Element inner && tags.contains(inner.tag()))
        ? wrapper.children()
        : List.of(node);
  }

  private static void addImplied(String tag, List<Node> loose, List<Element> members) {
    if (!loose.isEmpty() && !Nodes.areBlank(loose)) {
      members.add(wrap(tag, loose));
    }
    loose.clear();
  }

  private static Element wrap(String tag, List<Node> children) {
    return new Element(tag, Map.of(), children, children.get(0).range());
  }

  private static String containerOf(Node node) {
    return node instanceof Element element ? containerOf(Tags.of(element.tag()).kind()) : "";
  }

  private static String containerOf(TagKind kind) {
    return switch (kind) {
      case ITEM -> "ul";
      case DEFINITION_ENTRY -> "dl";
      case TABLE_PART -> "table";
      default -> "";
    };
  }
}
