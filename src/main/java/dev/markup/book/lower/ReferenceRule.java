package dev.markup.book.lower;

import dev.markup.book.expand.Nodes;
import dev.markup.book.model.Attributes;
import dev.markup.book.model.Inline;
import dev.markup.book.model.Placeholder;
import dev.markup.diagnostic.Code;
import dev.markup.schema.TagSpec;
import dev.markup.text.Urls;
import dev.markup.tree.Element;
import dev.markup.tree.Text;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The rule for {@code ref}. A pass finds its target, and supplies its text. */
final class ReferenceRule implements LoweringRule {
  private final Draft draft;
  private final AttributeReader attributes;

  private final LoweringRule logical;

  ReferenceRule(Draft draft, AttributeReader attributes, LoweringRule logical) {
    this.logical = logical;
    this.draft = draft;
    this.attributes = attributes;
  }

  @Override
  public void lower(Element element, TagSpec spec, Scope scope, ContentBuilder out) {
    if (Nodes.any(element.children(), Element.class::isInstance)) {
      draft
          .context()
          .diagnostics()
          .report(
              Code.UNDEFINED_REFERENCE,
              "a reference holds only a name, so this one stays text",
              "take the tags out of it",
              element.range());
      logical.lower(element, spec, scope, out);
      return;
    }
    Attributes own =
        attributes.read(Nodes.withoutAttributes(element, Set.of("page", "form")), scope);
    Request.Reference.Form form =
        draft
            .context()
            .diagnostics()
            .parse(
                element.attribute("form"),
                ReferenceRule::parseForm,
                "number or title",
                element.range())
            .orElse(Request.Reference.Form.LABEL);
    String name = Nodes.plainText(element);
    Placeholder place = new Placeholder(new Inline.Text(name, element.range()));
    draft.collect(
        new Request.Reference(
            place,
            name,
            form,
            Nodes.isOn(element, "page"),
            scope.isInLink(),
            scope.passage().language(),
            element.range(),
            scope.chapter()));
    out.add(InlineRules.withAttributes(own, place));
  }

  /**
   * Returns the reference that a link with no text stands for, as {@code [](#x)} does in Markdown.
   */
  static Optional<Element> asReference(Element link) {
    return link.attribute("href")
        .filter(url -> link.children().isEmpty() && !url.isEmpty() && !Urls.isAbsolute(url))
        .map(
            url ->
                Nodes.withoutAttributes(link, Set.of("href"))
                    .withTag("ref")
                    .withChildren(List.of(new Text(url, link.range()))));
  }

  private static Optional<Request.Reference.Form> parseForm(String text) {
    return switch (text) {
      case "number" -> Optional.of(Request.Reference.Form.NUMBER);
      case "title" -> Optional.of(Request.Reference.Form.TITLE);
      default -> Optional.empty();
    };
  }
}
