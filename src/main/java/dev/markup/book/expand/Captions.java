package dev.markup.book.expand;

import dev.markup.book.context.BookDiagnostics;
import dev.markup.diagnostic.Code;
import dev.markup.schema.TagKind;
import dev.markup.schema.Tags;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives a caption that is a paragraph of its own to the table, listing or image below it. */
public final class Captions {
  public static final String TAG = "caption";

  private Captions() {}

  /**
   * Returns siblings with their captions attached. One that has nothing to describe stays a
   * paragraph.
   */
  static List<Node> attach(List<Node> nodes, BookDiagnostics diagnostics) {
    if (!Nodes.any(nodes, node -> captionIn(node).isPresent())) {
      return nodes;
    }
    List<Node> result = new ArrayList<>(nodes.size());
    for (int i = 0; i < nodes.size(); i++) {
      Element caption = captionIn(nodes.get(i)).orElse(null);
      Element below =
          caption == null || i + 1 == nodes.size() ? null : captionable(nodes.get(i + 1));
      if (caption != null && below != null) {
        result.add(
            below.withChildren(
                Stream.concat(below.children().stream(), Stream.of(caption)).toList()));
        i++;
        continue;
      } else if (caption != null) {
        diagnostics.report(
            Code.STRAY_CAPTION,
            "no table, listing or image without a caption is right below this caption, so it is plain text",
            "put it directly above what it describes",
            caption.range());
      }
      result.add(nodes.get(i));
    }
    return result;
  }

  /** Returns an element with the names that its caption has, since they are meant for the whole. */
  public static Element withNamesOfCaption(Element parent) {
    Optional<Element> caption = Nodes.child(parent, TAG);
    if (caption.isEmpty()) {
      return parent;
    }
    boolean takesId = parent.attribute("id").isEmpty() && caption.get().attribute("id").isPresent();
    List<Node> children = Nodes.without(parent.children(), caption);
    children.add(
        Nodes.withoutAttributes(
            caption.get(), takesId ? Set.of(Labels.ATTRIBUTE, "id") : Set.of(Labels.ATTRIBUTE)));
    Element named = Labels.withLabels(parent, Labels.of(caption.get())).withChildren(children);
    return takesId ? named.withAttribute("id", caption.get().attribute("id").orElseThrow()) : named;
  }

  private static Optional<Element> captionIn(Node node) {
    return node instanceof Element element
        ? Optional.of(unwrapped(element)).filter(inner -> inner.tag().equals(TAG))
        : Optional.empty();
  }

  private static @Nullable Element captionable(Node node) {
    if (!(node instanceof Element written)) {
      return null;
    }
    Element element = unwrapped(written);
    TagKind kind = Tags.of(element.tag()).kind();
    boolean fits = kind == TagKind.TABLE || kind == TagKind.VERBATIM || kind == TagKind.MEDIA;
    return fits && Nodes.child(element, TAG).isEmpty() ? element : null;
  }

  /**
   * Returns the only element in a paragraph, with the paragraph's labels and language, or else the
   * argument.
   */
  private static Element unwrapped(Element element) {
    if (!element.tag().equals("p")
        || element.children().size() > 2
        || element.attributes().containsKey("id")) {
      return element;
    }
    List<Node> content =
        element.children().stream().filter(child -> !Nodes.isBlank(child)).toList();
    return content.size() == 1 && content.get(0) instanceof Element only
        ? Labels.withLabels(only, Labels.of(element))
        : element;
  }
}
