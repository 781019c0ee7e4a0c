package dev.markup.book.lower;

import dev.markup.book.context.BookContext;
import dev.markup.book.expand.Nodes;
import dev.markup.book.model.Attributes;
import dev.markup.book.model.Inline;
import dev.markup.book.model.Symbol;
import dev.markup.diagnostic.Code;
import dev.markup.html.HtmlScanner;
import dev.markup.html.RawHtml;
import dev.markup.report.Messages;
import dev.markup.schema.TagSpec;
import dev.markup.text.Whitespace;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import java.util.List;

/** The rule for {@code raw}. Its text is code, and the elements in it are ordinary content. */
final class RawRule implements LoweringRule {
  private final BookContext context;
  private final Lowering lowering;
  private final AttributeReader attributes;
  private final LoweringRule withoutFormat;

  RawRule(
      BookContext context,
      Lowering lowering,
      AttributeReader attributes,
      LoweringRule withoutFormat) {
    this.context = context;
    this.lowering = lowering;
    this.attributes = attributes;
    this.withoutFormat = withoutFormat;
  }

  @Override
  public void lower(Element raw, TagSpec spec, Scope scope, ContentBuilder out) {
    if (raw.attribute("format").isEmpty()) {
      withoutFormat.lower(raw, spec, scope, out);
      return;
    }
    Attributes own = attributes.read(raw, scope);
    if (!own.isEmpty()) {
      out.add(Inline.Span.plain(own, List.of()));
    }
    if (context.options().raw() && isSupported(raw)) {
      passThrough(raw, scope, out);
    } else if (RawHtml.is(raw)) {
      // Only a configured tag that stands for raw gets here. Expanding has converted all other
      // HTML.
      warn("the tags of raw HTML are left out, and its text is kept", raw);
      out.add(new Inline.Text(Nodes.plainText(raw), raw.range()));
    } else {
      warn("raw " + Messages.quoted(formatOf(raw)) + " is left out", raw);
      lowering.addMixed(
          raw.children().stream().filter(Element.class::isInstance).toList(), scope, out);
    }
  }

  private void passThrough(Element raw, Scope scope, ContentBuilder out) {
    for (Node child : raw.children()) {
      if (child instanceof Element) {
        lowering.addMixed(List.of(child), scope, out);
      } else {
        if (RawHtml.is(raw)) {
          HtmlScanner.split(
              child.text(), tag -> tag.id().ifPresent(id -> defineId(id, raw, scope)), text -> {});
        }
        out.add(new Inline.Raw(child.text()));
      }
    }
  }

  /** Links may lead to an id in raw HTML. */
  private void defineId(String id, Element raw, Scope scope) {
    context
        .symbols()
        .addAnchored(
            Symbol.Kind.ELEMENT, new Symbol.Names(id, List.of()), "", raw.range(), scope.chapter())
        .anchor()
        .markAsRaw();
  }

  private boolean isSupported(Element raw) {
    return context.capabilities().rawFormats().contains(formatOf(raw));
  }

  private static String formatOf(Element raw) {
    return Whitespace.key(raw.attribute("format").orElse(""));
  }

  private void warn(String what, Element raw) {
    if (!context.capabilities().isCheck()) {
      String fix =
          isSupported(raw)
              ? context.adviceOnTrust()
              : context.capabilities().formatName() + " cannot take it";
      context
          .diagnostics()
          .reportOnceInFile(Code.RAW_LEFT_OUT, what + ", here and later", fix, raw.range());
    }
  }
}
