package dev.markup.book.lower;

import dev.markup.book.context.BookContext;
import dev.markup.book.model.Attributes;
import dev.markup.book.model.Symbol;
import dev.markup.diagnostic.Code;
import dev.markup.extension.TagRenderer;
import dev.markup.report.StoppedException;
import dev.markup.report.SystemErrors;
import dev.markup.schema.TagKind;
import dev.markup.schema.Tags;
import dev.markup.tree.Element;
import dev.markup.tree.Range;
import java.util.Map;
import java.util.Set;

/** Gives the tags that a program renders itself to its {@link TagRenderer}s. */
final class CustomTags {
  private final BookContext context;
  private final Lowering lowering;
  private final AttributeReader attributes;
  private final Map<String, TagRenderer> renderers;

  CustomTags(BookContext context, Lowering lowering, AttributeReader attributes) {
    this.context = context;
    this.lowering = lowering;
    this.attributes = attributes;
    this.renderers =
        context.capabilities().rawFormats().contains("html")
            ? context.options().tagRenderers()
            : Map.of();
    for (String tag : renderers.keySet()) {
      if (Set.of(TagKind.ITEM, TagKind.DEFINITION_ENTRY, TagKind.TABLE_PART, TagKind.AUXILIARY)
          .contains(Tags.of(tag).kind())) {
        context
            .diagnostics()
            .report(
                Code.BAD_VALUE,
                "the tag " + tag + " is published as part of another, so its renderer is not used",
                "render the whole list, table or figure, or use a filter",
                Range.NONE);
      }
    }
  }

  /** Returns a rule that renders such an element, and leaves others to a rule. */
  LoweringRule around(LoweringRule usual) {
    if (renderers.isEmpty()) {
      return usual;
    }
    return (element, spec, scope, out) -> {
      String tag = StyleResolver.writtenTag(element);
      TagRenderer renderer = renderers.get(tag);
      if (renderer == null) {
        usual.lower(element, spec, scope, out);
        return;
      }
      Element shown = AttributeReader.asWritten(element).withTag(tag);
      CustomHtml html =
          new CustomHtml(
              context, lowering, scope, shown, inner -> usual.lower(element, spec, scope, inner));
      try {
        renderer.render(shown, html);
      } catch (StoppedException e) {
        throw e;
      } catch (RuntimeException e) {
        throw new StoppedException(
            SystemErrors.extensionFailed("the renderer of " + tag, e, element.range()));
      }
      Attributes anchor =
          Attributes.of(
              AttributeReader.hasName(element) && !html.hasUsualHtml()
                  ? attributes.define(element, Symbol.Kind.ELEMENT, "", scope).anchor()
                  : null);
      html.finish(anchor, spec.kind().isBlock(), out);
    };
  }
}
