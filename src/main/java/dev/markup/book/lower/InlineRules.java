package dev.markup.book.lower;

import dev.markup.book.expand.Nodes;
import dev.markup.book.model.Attributes;
import dev.markup.book.model.Inline;
import dev.markup.book.style.Style;
import dev.markup.schema.Effect;
import dev.markup.schema.TagKind;
import dev.markup.schema.TagSpec;
import dev.markup.schema.Tags;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.util.List;
import java.util.Map;

/** The rules for styled text, line breaks and logical tags. */
final class InlineRules {
  private final Lowering lowering;
  private final AttributeReader attributes;
  private final StyleResolver styles;

  InlineRules(Lowering lowering, AttributeReader attributes, StyleResolver styles) {
    this.lowering = lowering;
    this.attributes = attributes;
    this.styles = styles;
  }

  /** Returns an inline node, inside a span if it has attributes. */
  static Inline withAttributes(Attributes own, Inline inline) {
    return own.isEmpty() ? inline : Inline.Span.plain(own, List.of(inline));
  }

  /** Also takes a block where only inline content is possible. A listing is then code. */
  void styledText(Element element, TagSpec spec, Scope scope, ContentBuilder out) {
    String tag = element.tag();
    Style style = StyleResolver.standard(spec);
    if (spec.kind().isBlock()) {
      tag = spec.kind() == TagKind.VERBATIM ? "code" : Inline.Span.TAG;
      style = StyleResolver.standard(Tags.of(tag));
    }
    Attributes own = attributes.read(element, scope);
    List<Node> children = element.children();
    Scope inner = inStyle(style, scope);
    if (children.size() == 1 && children.get(0) instanceof Text only) {
      out.add(new Inline.Span(own, tag, style, List.of(lowering.text(only, inner))));
    } else {
      out.addStyled(own, tag, style, lowering.mixed(children, inner));
    }
  }

  void lineBreak(Element element, TagSpec spec, Scope scope, ContentBuilder out) {
    out.add(withAttributes(attributes.read(element, scope), new Inline.LineBreak()));
    lowering.addMixed(element.children(), scope, out);
  }

  /** A logical tag is a block if it is among blocks, with no text beside it. */
  void logical(Element element, TagSpec spec, Scope around, ContentBuilder out) {
    Attributes own = attributes.read(element, around);
    Style style = styles.logical(element);
    Scope scope = element.tag().equals("math") ? around.literal() : inStyle(style, around);
    if (element.tag().equals("arg") && !out.isEmpty()) {
      out.add(Inline.Text.of(" "));
    }
    if (scope.isAmongBlocks()
        && element.tag().equals("math")
        && element.attribute("display").isPresent()
        && !Nodes.any(element.children(), Element.class::isInstance)) {
      // In TeX a line end matters, since it ends a comment.
      out.addGroup(
          own,
          style,
          lowering.body(
              List.of(new Element("pre", Map.of(), element.children(), element.range())), scope));
    } else if (scope.isAmongBlocks()) {
      out.addGroup(own, style, lowering.body(element.children(), scope));
    } else {
      out.addStyled(own, Inline.Span.TAG, style, lowering.mixed(element.children(), scope));
    }
  }

  private Scope inStyle(Style style, Scope scope) {
    return lowering.typography().isOn() && style.text().has(Effect.MONOSPACE)
        ? scope.literal()
        : scope;
  }
}
