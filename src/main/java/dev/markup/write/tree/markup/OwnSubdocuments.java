package dev.markup.write.tree.markup;

import dev.markup.notation.Indentation;
import dev.markup.options.ReadOptions;
import dev.markup.schema.Tags;
import dev.markup.text.NormalForm;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Finds the custom tags that are used like notes: in running text, and containing blocks. */
final class OwnSubdocuments {
  private OwnSubdocuments() {}

  /** Returns those tags sorted by name. A tag that directly contains text anywhere is excluded. */
  static Set<String> of(Element body) {
    Set<String> tags = new TreeSet<>();
    // The reader does not tell a composed name from a decomposed one.
    Set<String> found = new HashSet<>();
    Set<String> excluded = new HashSet<>(ReadOptions.defaults().subdocuments());
    excluded.addAll(List.of("link", "key"));
    for (Node node : body.walk().toList()) {
      if (node instanceof Element element) {
        tags.add(element.tag());
        if (Tags.of(element.tag()).isTreeBlock()
            || !(element.children().isEmpty() || Indentation.canIndent(element))) {
          excluded.add(NormalForm.of(element.tag()));
        }
        if (Indentation.holdsText(element) || Tags.of(element.tag()).form().isProse()) {
          addBlockContainers(element.children(), found);
        }
      }
    }
    found.removeAll(excluded);
    tags.removeIf(tag -> !found.contains(NormalForm.of(tag)));
    return tags;
  }

  private static void addBlockContainers(List<Node> spans, Set<String> found) {
    for (Node span : spans) {
      if (span instanceof Element element
          && element.children().stream().anyMatch(child -> FormSelector.hasTag(child, "p"))) {
        found.add(NormalForm.of(element.tag()));
      }
    }
  }
}
