package dev.markup.book.bind;

import dev.markup.book.Attributes;
import dev.markup.book.Inline;
import dev.markup.diagnostic.Code;
import dev.markup.html.HtmlScanner;
import dev.markup.html.HtmlTag;
import dev.markup.html.PlainHtml;
import dev.markup.report.Messages;
import dev.markup.text.Whitespace;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import java.util.List;

/** Sets one {@code raw} element. Its text is code, and the elements in it are ordinary content. */
final class RawContent {
  private final Binding binding;
  private final Flow flow;
  private final Element raw;
  private final String format;

  RawContent(Binding binding, Flow flow, Element raw) {
    this.binding = binding;
    this.flow = flow;
    this.raw = raw;
    this.format = Whitespace.key(raw.attribute("format").orElse(""));
  }

  void addTo(Parts out) {
    Attributes own = flow.attributes.read(raw);
    if (!own.isEmpty()) {
      out.add(Inline.Styled.plain(own, List.of()));
    }
    if (binding.options.raw() && binding.medium.takes(format)) {
      raw.children().forEach(child -> pass(child, out));
      return;
    }
    if (PlainHtml.isHtml(raw)) {
      PlainHtml plain = new PlainHtml(raw, binding.repertoire::replaced);
      if (plain.hasLeftOutTags()) {
        warn("the tags of raw HTML are left out, and its text is kept");
      }
      out.addAll(flow.parts(withoutComments(plain.nodes())));
    } else {
      warn("raw " + Messages.quoted(format) + " is left out");
      out.addAll(flow.parts(raw.children().stream().filter(Element.class::isInstance).toList()));
    }
  }

  private void pass(Node child, Parts out) {
    if (child instanceof Element) {
      out.addAll(flow.parts(List.of(child)));
      return;
    }
    if (PlainHtml.isHtml(raw)) {
      HtmlScanner.split(child.text(), this::allowLinksTo, text -> {});
    }
    out.add(new Inline.Raw(child.text()));
  }

  private void allowLinksTo(HtmlTag tag) {
    tag.id().ifPresent(id -> binding.anchors.write(binding.anchors.create(), id, raw.range()));
  }

  /** Those of the document are gone, so these are HTML's own, at most inside a paragraph. */
  private static List<Node> withoutComments(List<Node> nodes) {
    return nodes.stream()
        .filter(node -> !Nodes.is(node, "comment"))
        .map(
            node ->
                Nodes.is(node, "p")
                    ? ((Element) node).withChildren(withoutComments(((Element) node).children()))
                    : node)
        .toList();
  }

  private void warn(String what) {
    if (!binding.medium.isWritten()) {
      return;
    }
    String fix =
        binding.medium.takes(format)
            ? "if you trust the document, give --raw"
            : binding.medium.title() + " cannot take it";
    binding.faults.reportOnceInFile(Code.RAW_LEFT_OUT, what + ", here and later", fix, raw.range());
  }
}
