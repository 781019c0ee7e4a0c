package dev.markup.book.bind;

import dev.markup.book.Attributes;
import dev.markup.book.Block;
import dev.markup.book.Inline;
import dev.markup.book.Part;
import dev.markup.book.Style;
import dev.markup.notation.PlainHtml;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * Sets any nodes as well-nested parts. Text around a block becomes paragraphs, and a span around
 * blocks becomes a group. Where only text can stand, as in a header, blocks give up their text.
 */
final class Flow {
  final AttributeReader attributes;

  private final Binding binding;
  private final Blocks blocks;
  private final Spans spans;
  private final Pictures pictures;
  private boolean takesOnlyText;

  Flow(Binding binding, Links links, Notes notes, MetadataReader metadata) {
    this.binding = binding;
    this.attributes = new AttributeReader(binding);
    this.blocks = new Blocks(binding, this);
    this.spans = new Spans(binding, this, links, notes);
    this.pictures = new Pictures(binding, this, spans, metadata);
  }

  /** Sets top-level nodes. Unless there is loose text among them, each is a block. */
  List<Block> chapter(List<Node> nodes) {
    if (nodes.stream().anyMatch(node -> node instanceof Text && !Nodes.isBlank(node))) {
      return Paragraphs.of(parts(nodes), false);
    }
    return eachAsBlock(nodes);
  }

  /**
   * Sets the content of a container of blocks. With no text among them, each node is one, since a
   * command that is a paragraph by itself has no {@code p}.
   */
  List<Part> body(List<Node> nodes) {
    boolean hasOneSpan = nodes.size() == 1 && !Nodes.isListing(nodes.get(0));
    boolean isOneLine =
        takesOnlyText || hasOneSpan || nodes.stream().anyMatch(Nodes::goesOnWithLine);
    return isOneLine ? parts(nodes) : List.copyOf(eachAsBlock(nodes));
  }

  private List<Block> eachAsBlock(List<Node> nodes) {
    List<Block> set = new ArrayList<>();
    for (Node node : Strays.housed(nodes)) {
      List<Part> parts = new ArrayList<>();
      add(Nodes.isListing(node) ? ((Element) node).withTag("pre") : node, true, parts);
      set.addAll(Paragraphs.of(parts, !parts.isEmpty() && parts.get(0) instanceof Inline.Raw));
    }
    return set;
  }

  List<Block> note(Element note) {
    Attributes own = attributes.read(note);
    List<Node> nodes = note.children();
    boolean holdsHtmlBlock =
        nodes.stream().anyMatch(PlainHtml::isHtml)
            && nodes.stream().noneMatch(Text.class::isInstance);
    return Paragraphs.carrying(
        own,
        blocks.aside(
            () -> holdsHtmlBlock ? eachAsBlock(nodes) : Paragraphs.of(body(nodes), false)));
  }

  /** Sets the content of a container whose headers are no part of the outline. */
  List<Block> aside(List<Node> nodes) {
    return blocks.aside(() -> Paragraphs.of(body(nodes), true));
  }

  /** Like {@link #aside}, for an item or a cell, which holds one line unless it has a paragraph. */
  List<Block> member(List<Node> nodes) {
    boolean hasParagraph = nodes.stream().anyMatch(node -> Nodes.is(node, "p"));
    return hasParagraph ? aside(nodes) : blocks.aside(() -> Paragraphs.of(parts(nodes), true));
  }

  /** Sets nodes where only text can stand. */
  List<Inline> phrase(List<Node> nodes) {
    boolean before = takesOnlyText;
    takesOnlyText = true;
    List<Part> parts = parts(nodes);
    takesOnlyText = before;
    return Paragraphs.asInline(parts).orElseThrow();
  }

  /** Like {@link #phrase}, as the blocks of a term or a header cell. */
  List<Block> line(List<Node> nodes) {
    return Paragraphs.of(List.copyOf(phrase(nodes)), true);
  }

  boolean takesOnlyText() {
    return takesOnlyText;
  }

  /** A logical tag is a block if it stands among blocks, with no text beside it. */
  List<Part> parts(List<Node> nodes) {
    boolean hasText = false;
    boolean hasBlock = false;
    for (Node node : nodes) {
      hasText |= node instanceof Text;
      hasBlock |= Meaning.isBlock(node);
    }
    return parts(hasBlock && !takesOnlyText ? Strays.housed(nodes) : nodes, hasBlock && !hasText);
  }

  private List<Part> parts(List<Node> nodes, boolean areBlocks) {
    List<Part> parts = new ArrayList<>(nodes.size());
    for (Node node : nodes) {
      add(node, areBlocks, parts);
    }
    return parts;
  }

  private void add(Node node, boolean standsAlone, List<Part> out) {
    if (!(node instanceof Element element)) {
      out.add(new Inline.Words(node.text(), node.range()));
    } else if (!Meaning.isBlock(element)) {
      addSpan(element, standsAlone, out);
    } else if (takesOnlyText) {
      out.add(Inline.Words.of(" "));
      spans.addStyled(element, element.tag().equals("pre") ? "code" : Inline.Styled.SPAN, out);
      out.add(Inline.Words.of(" "));
    } else {
      blocks.add(element, out);
    }
  }

  private void addSpan(Element element, boolean standsAlone, List<Part> out) {
    switch (Meaning.of(element.tag())) {
      case EMPHASIS -> spans.addStyled(element, element.tag(), out);
      case SPAN -> spans.addSpan(element, out);
      case BREAK -> spans.addBreak(element, out);
      case LINK -> spans.addLink(element, out);
      case ADDRESS -> spans.addAddress(element, out);
      case NOTE, NOTE_REFERENCE -> spans.addMark(element, out);
      case PICTURE -> pictures.add(element, out);
      case RAW -> {
        if (element.attribute("format").isPresent()) {
          new RawContent(binding, this, element).addTo(out);
        } else {
          addLogical(element, standsAlone, out);
        }
      }
      default -> addLogical(element, standsAlone, out);
    }
  }

  private void addLogical(Element element, boolean standsAlone, List<Part> out) {
    Attributes own = attributes.read(element);
    Style style = binding.styles.logical(element);
    List<Node> children = element.children();
    boolean isBlock = standsAlone && !takesOnlyText;
    List<Part> content = isBlock ? body(children) : parts(children);
    if (element.tag().equals("arg") && !out.isEmpty()) {
      out.add(Inline.Words.of(" "));
    }
    out.add(
        isBlock
            ? Paragraphs.group(own, style, content)
            : Paragraphs.styled(own, Inline.Styled.SPAN, style, content));
  }
}
