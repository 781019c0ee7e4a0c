package dev.markup.write.tree.markup;

import dev.markup.diagnostic.Code;
import dev.markup.html.RawHtml;
import dev.markup.read.MarkdownInHtml;
import dev.markup.schema.Nesting;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import dev.markup.tree.Text;
import java.util.List;

/** Replaces raw HTML with the tags that publish as it does. */
record HtmlRewriter(MarkdownInHtml markdown, WriterWarnings warnings, int depthLimit)
    implements RawHtml.Listener {
  Element apply(Element body) {
    return body.walk().anyMatch(RawHtml::is) ? rewrite(body, Nesting.TOP) : body;
  }

  @Override
  public void leftOut(String what, Range place) {
    warnings.warnOnce(
        what,
        Code.RAW_LEFT_OUT,
        new Text("", place),
        "Markup cannot hold HTML, so " + what + " is left out");
  }

  @Override
  public void tooDeep(Range place) {
    warnings.warnOnce(
        "html",
        Code.NESTING_LIMIT,
        new Text("", place),
        "the HTML nests past the limit of " + depthLimit + " levels");
  }

  private Element rewrite(Element parent, Nesting nesting) {
    List<Node> children =
        parent.children().stream().anyMatch(RawHtml::is)
            ? RawHtml.convert(
                markdown.split(parent.children()),
                parent.tag(),
                depthLimit - nesting.levels(),
                this)
            : parent.children();
    return parent.withChildren(
        children.stream()
            .map(
                child ->
                    child instanceof Element inner
                        ? rewrite(inner, nesting.inside(inner.tag()))
                        : child)
            .toList());
  }
}
