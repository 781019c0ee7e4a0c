package dev.markup.book.lower;

import dev.markup.book.context.Capabilities;
import dev.markup.book.expand.LinkDefinitions;
import dev.markup.book.expand.Nodes;
import dev.markup.book.expand.NoteDefinitions;
import dev.markup.book.model.Attributes;
import dev.markup.book.model.Inline;
import dev.markup.book.model.Link;
import dev.markup.book.style.Style;
import dev.markup.schema.TagSpec;
import dev.markup.text.Urls;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The rules for links, addresses, and spans, which can be links too. A pass finds the targets. */
final class LinkRules {
  private final Draft draft;
  private final Lowering lowering;
  private final AttributeReader attributes;
  private final StyleResolver styles;
  private final NoteRule notes;

  LinkRules(
      Draft draft,
      Lowering lowering,
      AttributeReader attributes,
      StyleResolver styles,
      NoteRule notes) {
    this.draft = draft;
    this.lowering = lowering;
    this.attributes = attributes;
    this.styles = styles;
    this.notes = notes;
  }

  void link(Element element, TagSpec spec, Scope scope, ContentBuilder out) {
    Optional<Element> reference =
        draft.context().plan().isEdition2() ? ReferenceRule.asReference(element) : Optional.empty();
    if (reference.isPresent()) {
      lowering.addMixed(List.of(reference.get()), scope, out);
      return;
    }
    Attributes own = attributes.read(element, scope);
    String href = element.attributes().get("href");
    Optional<Element> key = href != null ? Optional.empty() : Nodes.child(element, "key");
    List<Node> text = element.children();
    if (key.isPresent()) {
      text = text.size() == 1 ? key.get().children() : Nodes.without(text, key);
    }
    boolean showsAddress =
        lowering.typography().isOn()
            && text.size() == 1
            && Urls.isAbsolute(text.get(0).text())
            && !text.get(0).text().contains(" ");
    Link link = add(own, Style.NONE, text, showsAddress ? scope.literal() : scope, out);
    if (href != null) {
      request(link, Request.LinkTarget.Form.URL, href, element, scope);
    } else {
      request(link, Request.LinkTarget.Form.KEY, LinkDefinitions.keyOf(element), element, scope);
    }
  }

  void address(Element element, TagSpec spec, Scope scope, ContentBuilder out) {
    Attributes own = attributes.read(element, scope);
    if (scope.isInLink()) {
      out.add(Inline.Span.plain(own, lowering.inlines(element.children(), scope)));
      return;
    }
    String written = Nodes.plainText(element);
    boolean needsScheme = element.tag().equals("email") && !Urls.scheme(written).equals("mailto");
    Link link = add(own, Style.NONE, element.children(), scope.literal(), out);
    request(
        link,
        Request.LinkTarget.Form.URL,
        needsScheme ? "mailto:" + written : written,
        element,
        scope);
  }

  void span(Element element, TagSpec spec, Scope scope, ContentBuilder out) {
    Attributes own = attributes.read(element, scope);
    Style style = styles.direct(element);
    String href = element.attributes().get("href");
    if (href == null) {
      out.addStyled(own, Inline.Span.TAG, style, lowering.mixed(element.children(), scope));
      return;
    }
    Link link = add(own, style, element.children(), scope, out);
    Optional<NoteDefinitions.Definition> note =
        draft.source().notes().findByUrl(href, element.range());
    if (note.isEmpty() || scope.isInLink()) {
      request(link, Request.LinkTarget.Form.URL, href, element, scope);
    } else if (notes.refer(note.get(), href.substring(1), element.range(), scope)
        instanceof Inline.NoteMark mark) {
      // The mark follows the text, since on paper nothing else leads to a note.
      out.add(mark);
      if (draft.context().supports(Capabilities.Feature.LINKS_TO_NOTES)) {
        link.pointAt(mark.note().anchor());
      }
    }
  }

  /** Adds a link with no target yet. Note marks are links too, so those in its text follow it. */
  private Link add(Attributes own, Style style, List<Node> text, Scope scope, ContentBuilder out) {
    List<Inline> marks = new ArrayList<>();
    List<Inline> content =
        lowering.inlines(text, scope.isInLink() ? scope : scope.insideLink(marks));
    Link link =
        new Link(
            own, style.text().isEmpty() ? content : List.of(Inline.Span.styled(style, content)));
    out.add(link);
    out.addInlines(marks);
    return link;
  }

  private void request(
      Link link, Request.LinkTarget.Form form, String text, Element element, Scope scope) {
    draft.collect(
        new Request.LinkTarget(
            link,
            scope.isInLink() ? Request.LinkTarget.Form.NESTED : form,
            text,
            element.range(),
            scope.chapter()));
  }
}
