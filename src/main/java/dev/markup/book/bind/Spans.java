package dev.markup.book.bind;

import dev.markup.book.Attributes;
import dev.markup.book.Inline;
import dev.markup.book.Link;
import dev.markup.book.Style;
import dev.markup.book.Urls;
import dev.markup.diagnostic.Code;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Sets styled text, links and the marks of notes. */
final class Spans {
  private final Binding binding;
  private final Flow flow;
  private final Links links;
  private final Notes notes;

  /** The marks that wait for the end of the link being set, or null outside a link. */
  private @Nullable List<Inline> marksInLink;

  Spans(Binding binding, Flow flow, Links links, Notes notes) {
    this.binding = binding;
    this.flow = flow;
    this.links = links;
    this.notes = notes;
  }

  boolean isInLink() {
    return marksInLink != null;
  }

  /** Sets an element in the style of a standard tag. */
  void addStyled(Element element, String tag, Parts out) {
    Attributes own = flow.attributes.read(element);
    List<Node> children = element.children();
    if (children.size() == 1 && children.get(0) instanceof Text only) {
      out.add(new Inline.Styled(own, tag, Styles.standard(tag), List.of(Inline.Words.of(only))));
    } else {
      out.addStyled(own, tag, Styles.standard(tag), flow.parts(children));
    }
  }

  void addSpan(Element span, Parts out) {
    Attributes own = flow.attributes.read(span);
    Style style = binding.styles.written(span);
    Optional<String> href = span.attribute("href");
    if (href.isEmpty()) {
      out.addStyled(own, Inline.Styled.SPAN, style, flow.parts(span.children()));
      return;
    }
    Supplier<List<Inline>> content =
        () ->
            style.look().isEmpty()
                ? flow.phrase(span.children())
                : List.of(
                    new Inline.Styled(
                        Attributes.NONE, Inline.Styled.SPAN, style, flow.phrase(span.children())));
    Optional<Element> reference = notes.referenceFor(href.get(), span.range());
    if (reference.isPresent()) {
      addLinkToNote(reference.get(), own, content, out);
    } else {
      addLinkTo(href.get(), own, content, span.range(), out);
    }
  }

  /** The note's mark follows the text, since on paper a note is found only by that. */
  private void addLinkToNote(
      Element reference, Attributes own, Supplier<List<Inline>> content, Parts out) {
    List<Inline> mark = new ArrayList<>();
    Consumer<Link> lead =
        link -> {
          if (notes.refer(reference) instanceof Inline.Mark made) {
            mark.add(made);
            if (!binding.medium.isPaged()) {
              link.pointAt(made.note().anchor());
            }
          }
        };
    add(own, content, lead, reference.range(), out);
    out.addInline(mark);
  }

  void addBreak(Element element, Parts out) {
    out.addInline(carrying(flow.attributes.read(element), new Inline.Break()));
    out.addAll(flow.parts(element.children()));
  }

  void addLink(Element element, Parts out) {
    Attributes own = flow.attributes.read(element);
    Optional<String> href = element.attribute("href");
    Optional<Element> key = href.isPresent() ? Optional.empty() : Nodes.child(element, "key");
    List<Node> text = Nodes.without(element.children(), key);
    Supplier<List<Inline>> content =
        () -> flow.phrase(text.isEmpty() && key.isPresent() ? key.get().children() : text);
    if (href.isPresent()) {
      addLinkTo(href.get(), own, content, element.range(), out);
    } else {
      add(
          own,
          content,
          link -> links.leadByKey(link, LinkDefinitions.keyOf(element), element.range()),
          element.range(),
          out);
    }
  }

  void addAddress(Element address, Parts out) {
    if (isInLink()) {
      addStyled(address, Inline.Styled.SPAN, out);
      return;
    }
    String written = Nodes.words(address);
    boolean needsScheme = address.tag().equals("email") && !Urls.scheme(written).equals("mailto");
    addLinkTo(
        needsScheme ? "mailto:" + written : written,
        flow.attributes.read(address),
        () -> flow.phrase(address.children()),
        address.range(),
        out);
  }

  void addMark(Element element, Parts out) {
    boolean isInPlace = element.tag().equals("note");
    List<Inline> mark =
        isInPlace
            ? List.of(notes.mark(element))
            : carrying(flow.attributes.read(element), notes.refer(element));
    if (marksInLink == null) {
      out.addInline(mark);
    } else {
      marksInLink.addAll(mark);
    }
    if (!isInPlace && element.attribute("name").isPresent()) {
      out.addAll(flow.parts(element.children()));
    }
  }

  void addLinkTo(
      String url, Attributes own, Supplier<List<Inline>> content, Range range, Parts out) {
    add(own, content, link -> links.leadByUrl(link, url, range), range, out);
  }

  private void add(
      Attributes own, Supplier<List<Inline>> content, Consumer<Link> lead, Range range, Parts out) {
    if (isInLink()) {
      binding.faults.report(
          Code.DEAD_LINK,
          "a link cannot hold another, so this one stays text",
          "move it out of the other",
          range);
      out.add(new Link(own, content.get()));
      return;
    }
    List<Inline> marks = new ArrayList<>();
    marksInLink = marks;
    Link link = new Link(own, content.get());
    marksInLink = null;
    lead.accept(link);
    out.add(link);
    out.addInline(marks);
  }

  private static List<Inline> carrying(Attributes own, Inline part) {
    return List.of(own.isEmpty() ? part : Inline.Styled.plain(own, List.of(part)));
  }
}
