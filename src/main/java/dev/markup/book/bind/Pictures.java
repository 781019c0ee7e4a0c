package dev.markup.book.bind;

import dev.markup.book.Alignment;
import dev.markup.book.Attributes;
import dev.markup.book.Block;
import dev.markup.book.Extent;
import dev.markup.book.Inline;
import dev.markup.book.Term;
import dev.markup.book.Urls;
import dev.markup.book.image.Image;
import dev.markup.diagnostic.Code;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Sets pictures, players and figures. What cannot be shown leaves its description in the text. */
final class Pictures {
  private final Binding binding;
  private final Flow flow;
  private final Spans spans;
  private final MetadataReader metadata;
  private final ImageFiles images;
  private int figures;

  Pictures(Binding binding, Flow flow, Spans spans, MetadataReader metadata) {
    this.binding = binding;
    this.flow = flow;
    this.spans = spans;
    this.metadata = metadata;
    this.images = new ImageFiles(binding);
  }

  void add(Element element, Parts out) {
    Optional<Element> alt = Nodes.child(element, "alt");
    Optional<Element> caption = Nodes.child(element, "caption");
    List<Node> rest = Nodes.without(Nodes.without(element.children(), alt), caption);
    String source = element.attribute("src").orElseGet(() -> takePath(rest));
    String description =
        element
            .attribute("alt")
            .or(() -> element.attribute("description"))
            .or(() -> alt.map(Nodes::words))
            .orElse("");
    Attributes own = flow.attributes.read(element);
    boolean isFigure =
        !flow.takesOnlyText() && (caption.isPresent() || element.tag().equals("embed"));
    Inline shown = show(element, isFigure ? Attributes.NONE : own, source, description);
    List<Inline> words = caption.map(present -> caption(present, isFigure)).orElse(List.of());
    if (isFigure) {
      out.add(new Block.Figure(own, shown, words, side(element)));
    } else {
      out.add(shown);
      out.addInline(words);
    }
    alt.ifPresent(present -> out.addAll(flow.parts(Nodes.notesIn(present))));
    if (!rest.stream().allMatch(Nodes::isBlank)) {
      out.addAll(flow.parts(rest));
    }
  }

  private Alignment side(Element figure) {
    Alignment side = flow.attributes.alignment(figure, "float");
    if (binding.medium.isPaged() && (side == Alignment.LEFT || side == Alignment.RIGHT)) {
      binding.faults.reportOnceInFile(
          Code.UNWRITABLE_ATTRIBUTE,
          "in "
              + binding.medium.title()
              + ", a float stands at its side with no text around it, here and later",
          "",
          figure.range());
    }
    return side;
  }

  /** The path is the text before the first tag. */
  private static String takePath(List<Node> nodes) {
    return !nodes.isEmpty() && nodes.get(0) instanceof Text ? nodes.remove(0).text().strip() : "";
  }

  private List<Inline> caption(Element caption, boolean isNumbered) {
    String number = isNumbered ? Term.FIGURE.in(metadata.finish("")) + " " + ++figures + ": " : " ";
    Attributes own = flow.attributes.read(caption);
    List<Inline> words = Paragraphs.trimmed(flow.phrase(caption.children()));
    List<Inline> all = new ArrayList<>(List.of(Inline.Words.of(number)));
    all.addAll(own.isEmpty() ? words : List.of(Inline.Styled.plain(own, words)));
    return all;
  }

  private Inline show(Element element, Attributes own, String source, String alt) {
    Range range = element.range();
    String type =
        element.tag().equals("embed") ? element.attribute("type").orElse("image") : "image";
    Inline.Frame frame = new Inline.Frame(extent(element, "width"), extent(element, "height"));
    Inline.Words standIn =
        new Inline.Words("[" + (alt.isEmpty() ? ImageFiles.nameOf(source) : alt) + "]", range);
    if (!type.equals("image")) {
      return plays(type, source)
          ? new Inline.Picture(
              switches(element, own), type, source, null, standIn.text(), frame, range)
          : link(own, source, standIn, binding.medium.title() + " cannot play this " + type);
    } else if (binding.isFragment() && (isHarmless(source) || ImageFiles.isInline(source))) {
      return new Inline.Picture(own, "img", source, null, alt, frame, range);
    } else if (ImageFiles.isRemote(source)) {
      if (binding.medium.isOnline() && isHarmless(source)) {
        warn("nothing is fetched from the network, so the book only points to this image", range);
        return new Inline.Picture(own, "img", source, null, alt, frame, range);
      }
      return link(own, source, standIn, "nothing is fetched from the network");
    }
    Image image = images.read(source, range).orElse(null);
    return image == null
        ? Inline.Styled.plain(own.onlyGlobal(), List.of(standIn))
        : new Inline.Picture(own, "img", source, image, alt, frame, range);
  }

  private boolean plays(String type, String source) {
    return (type.equals("video") || type.equals("audio"))
        && binding.medium.isOnline()
        && !source.isBlank()
        && isHarmless(source)
        && !spans.isInLink();
  }

  private boolean isHarmless(String source) {
    return binding.options.raw()
        || (!Urls.isUnsafe(source) && Urls.isWellFormed(Urls.encoded(source)));
  }

  private Inline link(Attributes own, String source, Inline.Words text, String reason) {
    warn(reason + ", so it is only referred to", text.range());
    Parts link = new Parts(1);
    spans.addLinkTo(source, own, () -> List.of(text), text.range(), link);
    return link.asInline().get(0);
  }

  private void warn(String message, Range range) {
    binding.faults.report(
        Code.UNEMBEDDED_MEDIA,
        message,
        "a book holds only images that are in files beside its chapters",
        range);
  }

  private static Attributes switches(Element player, Attributes own) {
    Attributes all = own.with("controls", "");
    for (String name : List.of("loop", "autoplay")) {
      all = AttributeReader.isOn(player, name) ? all.with(name, "") : all;
    }
    return all;
  }

  /** A bare number counts pixels, as in HTML. */
  private @Nullable Extent extent(Element element, String name) {
    return binding
        .faults
        .checked(
            element.attribute(name),
            size -> Extent.parse(size).or(() -> Extent.parse(size + "px")),
            "a size such as 300px, 40mm or 50%",
            element.range())
        .orElse(null);
  }
}
