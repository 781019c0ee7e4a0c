package dev.markup.book.lower;

import dev.markup.book.context.BookContext;
import dev.markup.book.context.Capabilities;
import dev.markup.book.expand.Nodes;
import dev.markup.book.model.Attributes;
import dev.markup.book.model.Block;
import dev.markup.book.model.Inline;
import dev.markup.book.model.Placeholder;
import dev.markup.book.model.Symbol;
import dev.markup.book.style.Length;
import dev.markup.diagnostic.Code;
import dev.markup.schema.TagSpec;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rule for pictures, players and figures. A pass loads them. */
final class MediaRule implements LoweringRule {
  private final Draft draft;
  private final CaptionBuilder captions;
  private final BookContext context;
  private final Lowering lowering;
  private final AttributeReader attributes;

  MediaRule(Draft draft, Lowering lowering, AttributeReader attributes) {
    this.draft = draft;
    this.captions = new CaptionBuilder(draft, lowering, attributes);
    this.context = draft.context();
    this.lowering = lowering;
    this.attributes = attributes;
  }

  @Override
  public void lower(Element written, TagSpec spec, Scope scope, ContentBuilder out) {
    Element element = captions.named(written);
    Optional<Element> alt = Nodes.child(element, "alt");
    Optional<Element> caption = Nodes.child(element, "caption");
    List<Node> rest = Nodes.without(Nodes.without(element.children(), alt), caption);
    String source = element.attribute("src").orElseGet(() -> removePath(rest));
    if (!scope.isInlineOnly() && (caption.isPresent() || element.tag().equals("embed"))) {
      out.add(draft.collect(figure(element, source, caption, scope)));
    } else {
      out.add(request(element, attributes.read(element, scope), source, scope));
      caption.ifPresent(
          text -> {
            out.add(Inline.Text.of(" "));
            out.addInlines(captions.text(text, scope));
          });
    }
    alt.ifPresent(text -> lowering.addMixed(Nodes.notesIn(text), scope, out));
    if (!Nodes.areBlank(rest)) {
      lowering.addMixed(rest, scope, out);
    }
  }

  private Block.Figure figure(
      Element element, String source, Optional<Element> caption, Scope scope) {
    String title = caption.map(Nodes::plainText).orElse("");
    boolean hasName = AttributeReader.hasName(element) || !context.appearance().isClassic();
    Symbol symbol =
        hasName
            ? attributes.define(element, Symbol.Kind.FIGURE, title, scope)
            : context.symbols().add(Symbol.Kind.FIGURE, title, element.range());
    Attributes own = attributes.read(element, hasName ? symbol : null);
    Inline content = request(element, Attributes.NONE, source, scope);
    List<Inline> text =
        caption.map(words -> captions.numbered(words, symbol, "figure", scope)).orElse(List.of());
    Block.Figure figure =
        new Block.Figure(own, content, text, attributes.alignment(element, "float"));
    if (figure.floats() && !context.supports(Capabilities.Feature.FLOATS)) {
      context
          .diagnostics()
          .reportOnceInFile(
              Code.UNWRITABLE_ATTRIBUTE,
              "in "
                  + context.capabilities().formatName()
                  + ", a float is placed at its side with no text around it, here and later",
              "",
              element.range());
    }
    return figure;
  }

  private Inline request(Element element, Attributes own, String source, Scope scope) {
    String type =
        element.tag().equals("embed") ? element.attribute("type").orElse("image") : "image";
    boolean isImage = type.equals("image");
    String alt =
        element
            .attribute("alt")
            .or(() -> element.attribute("description"))
            .or(() -> Nodes.child(element, "alt").map(Nodes::plainText))
            .orElse("");
    Inline.Picture.Size size =
        new Inline.Picture.Size(length(element, "width"), length(element, "height"));
    Inline.Picture picture =
        new Inline.Picture(own, isImage ? "img" : type, source, null, alt, size, element.range());
    List<String> playback =
        Stream.of("loop", "autoplay").filter(name -> Nodes.isOn(element, name)).toList();
    Placeholder place = new Placeholder(Inline.Text.of(alt));
    draft.collect(
        new Request.Media(place, picture, isImage, playback, scope.isInLink(), scope.chapter()));
    return place;
  }

  /** The path is the text before the first tag. */
  private static String removePath(List<Node> nodes) {
    return !nodes.isEmpty() && nodes.get(0) instanceof Text ? nodes.remove(0).text().strip() : "";
  }

  /** A bare number counts pixels, as in HTML. */
  private @Nullable Length length(Element element, String name) {
    return context
        .diagnostics()
        .parse(
            element.attribute(name),
            size -> Length.parse(size).or(() -> Length.parse(size + "px")),
            "a size such as 300px, 40mm or 50%",
            element.range())
        .orElse(null);
  }
}
