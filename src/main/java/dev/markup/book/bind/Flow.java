package dev.markup.book.bind;

import dev.markup.book.Attributes;
import dev.markup.book.Block;
import dev.markup.book.Inline;
import dev.markup.book.Style;
import dev.markup.html.PlainHtml;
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
    return Nodes.any(nodes, node -> node instanceof Text && !Nodes.isBlank(node))
        ? parts(nodes).asBlocks(false)
        : eachAsBlock(nodes);
  }

  /**
   * Sets the content of a container of blocks. With no text among them, each node is one, since a
   * command that is a paragraph by itself has no {@code p}.
   */
  Parts body(List<Node> nodes) {
    boolean hasOneSpan = nodes.size() == 1 && !Nodes.isListing(nodes.get(0));
    boolean isOneLine = takesOnlyText || hasOneSpan || Nodes.any(nodes, Nodes::goesOnWithLine);
    if (isOneLine) {
      return parts(nodes);
    }
    Parts set = new Parts(0);
    set.addBlocks(eachAsBlock(nodes));
    return set;
  }

  private List<Block> eachAsBlock(List<Node> nodes) {
    List<Block> set = new ArrayList<>();
    for (Node node : Strays.housed(nodes)) {
      Parts parts = new Parts(0);
      add(Nodes.isListing(node) ? ((Element) node).withTag("pre") : node, true, parts);
      set.addAll(parts.asBlocks(parts.startsWithRaw()));
    }
    return set;
  }

  List<Block> note(Element note) {
    Attributes own = attributes.read(note);
    List<Node> nodes = note.children();
    boolean holdsHtmlBlock =
        Nodes.any(nodes, PlainHtml::isHtml) && !Nodes.any(nodes, Text.class::isInstance);
    return Paragraphs.carrying(
        own, blocks.aside(() -> holdsHtmlBlock ? eachAsBlock(nodes) : body(nodes).asBlocks(false)));
  }

  /** Sets the content of a container whose headers are no part of the outline. */
  List<Block> aside(List<Node> nodes) {
    return blocks.aside(() -> body(nodes).asBlocks(true));
  }

  /** Like {@link #aside}, for an item or a cell, which holds one line unless it has a paragraph. */
  List<Block> member(List<Node> nodes) {
    boolean hasParagraph = Nodes.any(nodes, node -> Nodes.is(node, "p"));
    return hasParagraph ? aside(nodes) : blocks.aside(() -> parts(nodes).asBlocks(true));
  }

  /** Sets nodes where only text can stand. */
  List<Inline> phrase(List<Node> nodes) {
    boolean before = takesOnlyText;
    takesOnlyText = true;
    Parts parts = parts(nodes);
    takesOnlyText = before;
    return parts.asInline();
  }

  /** Like {@link #phrase}, as the blocks of a term or a header cell. */
  List<Block> line(List<Node> nodes) {
    return Paragraphs.of(phrase(nodes), true);
  }

  boolean takesOnlyText() {
    return takesOnlyText;
  }

  /** A logical tag is a block if it stands among blocks, with no text beside it. */
  Parts parts(List<Node> nodes) {
    boolean hasText = false;
    boolean hasBlock = false;
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      hasText |= node instanceof Text;
      hasBlock |= Meaning.isBlock(node);
    }
    return parts(hasBlock && !takesOnlyText ? Strays.housed(nodes) : nodes, hasBlock && !hasText);
  }

  private Parts parts(List<Node> nodes, boolean areBlocks) {
    Parts parts = new Parts(nodes.size());
    for (int i = 0; i < nodes.size(); i++) {
      add(nodes.get(i), areBlocks, parts);
    }
    return parts;
  }

  private void add(Node node, boolean standsAlone, Parts out) {
    if (node instanceof Text run) {
      out.add(Inline.Words.of(run));
      return;
    }
    Element element = (Element) node;
    Meaning meaning = Meaning.of(element.tag());
    if (!meaning.isBlock()) {
      addSpan(element, meaning, standsAlone, out);
    } else if (takesOnlyText) {
      out.add(Inline.Words.of(" "));
      spans.addStyled(element, element.tag().equals("pre") ? "code" : Inline.Styled.SPAN, out);
      out.add(Inline.Words.of(" "));
    } else {
      blocks.add(element, meaning, out);
    }
  }

  private void addSpan(Element element, Meaning meaning, boolean standsAlone, Parts out) {
    switch (meaning) {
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

  private void addLogical(Element element, boolean standsAlone, Parts out) {
    Attributes own = attributes.read(element);
    Style style = binding.styles.logical(element);
    List<Node> children = element.children();
    boolean isBlock = standsAlone && !takesOnlyText;
    Parts content = isBlock ? body(children) : parts(children);
    if (element.tag().equals("arg") && !out.isEmpty()) {
      out.add(Inline.Words.of(" "));
    }
    if (isBlock) {
      out.addGroup(own, style, content);
    } else {
      out.addStyled(own, Inline.Styled.SPAN, style, content);
    }
  }
}
