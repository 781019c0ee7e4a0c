package dev.markup.read.commonmark;

import dev.markup.diagnostic.Code;
import dev.markup.report.Messages;
import dev.markup.source.Source;
import dev.markup.source.SourceSpan;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.commonmark.node.LinkReferenceDefinition;
import org.jspecify.annotations.Nullable;

/** Finds the link definitions that nothing uses, which leave nothing in the tree. */
final class LinkUses {
  private final Source source;
  private final Set<String> used = new HashSet<>();
  private final Map<SourceSpan, LinkReferenceDefinition> definitions = new LinkedHashMap<>();

  LinkUses(Source source) {
    this.source = source;
  }

  void define(LinkReferenceDefinition definition, SourceSpan place) {
    definitions.put(place, definition);
    source.addLinkDefinition(definition.getLabel(), definition.getDestination(), place);
  }

  /** Returns the attributes of a link or an image, and counts what a definition has given it. */
  Map<String, String> use(String name, String url, @Nullable String title, SourceSpan place) {
    used.add(url);
    int copied = url.length() + (title == null ? 0 : title.length()) - place.length();
    if (copied > 0) {
      source.sizes().countRepeatedText(copied, place);
    }
    Map<String, String> attributes = new LinkedHashMap<>(4);
    attributes.put(name, url);
    if (title != null && !title.isEmpty()) {
      attributes.put("title", title);
    }
    return attributes;
  }

  void reportUnused() {
    definitions.forEach(
        (place, definition) -> {
          // People write [//]: # (remark) as a comment.
          if (!used.contains(definition.getDestination())
              && !Set.of("#", "").contains(definition.getDestination())) {
            source
                .diagnostics()
                .add(
                    place.diagnostic(
                        Code.UNUSED_DEFINITION,
                        "the definition of "
                            + Messages.shown(definition.getLabel())
                            + " is never used, so it is dropped",
                        "use it or remove it; if the line is text, write \\["));
          }
        });
  }
}
