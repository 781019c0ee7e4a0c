package dev.markup.book.lower;

import dev.markup.book.expand.Labels;
import dev.markup.book.expand.Nodes;
import dev.markup.book.math.TexSource;
import dev.markup.book.model.Attributes;
import dev.markup.book.model.Block;
import dev.markup.book.model.Inline;
import dev.markup.book.model.Placeholder;
import dev.markup.book.model.Symbol;
import dev.markup.diagnostic.Code;
import dev.markup.schema.TagSpec;
import dev.markup.schema.Tags;
import dev.markup.tree.Element;
import java.util.List;

/** The rule for formulas. Each is its source, as code, until a pass has converted it. */
final class FormulaRule implements LoweringRule {
  private final Draft draft;
  private final AttributeReader attributes;
  private final LoweringRule logical;

  FormulaRule(Draft draft, AttributeReader attributes, LoweringRule logical) {
    this.draft = draft;
    this.attributes = attributes;
    this.logical = logical;
  }

  @Override
  public void lower(Element written, TagSpec spec, Scope scope, ContentBuilder out) {
    boolean hasTags = Nodes.any(written.children(), Element.class::isInstance);
    if (hasTags) {
      draft
          .context()
          .diagnostics()
          .report(
              Code.BAD_FORMULA,
              "a formula holds only TeX, so this one stays text",
              "write it between $ signs",
              written.range());
    }
    if (hasTags || Nodes.areBlank(written.children())) {
      logical.lower(written, spec, scope, out);
      return;
    }
    boolean isDisplay =
        !scope.isInlineOnly()
            && written
                .attribute("display")
                .filter(value -> !value.matches("inline|false"))
                .isPresent();
    Inline.Text text = new Inline.Text(written.text(), written.children().get(0).range());
    TexSource source = TexSource.of(text.text(), isDisplay);
    Placeholder place =
        new Placeholder(
            new Inline.Span(
                Attributes.NONE, "code", StyleResolver.standard(Tags.of("code")), List.of(text)));
    draft.collect(new Request.Maths(place, text, source, isDisplay));
    if (source.labels().size() > 1) {
      draft
          .context()
          .diagnostics()
          .report(
              Code.BAD_VALUE,
              "a display has one number, so all its labels refer to that",
              "give each equation a display of its own",
              written.range());
    }
    if (isDisplay) {
      out.add(equation(Labels.withLabels(written, source.labels()), place, source.tag(), scope));
    } else {
      out.add(InlineRules.withAttributes(attributes.read(written, scope), place));
    }
  }

  private Block.Equation equation(Element element, Inline content, String tag, Scope scope) {
    if (tag.isEmpty() && !AttributeReader.hasName(element)) {
      return new Block.Equation(attributes.read(element, scope), content, null);
    }
    Symbol symbol = attributes.define(element, Symbol.Kind.EQUATION, "", scope);
    if (tag.isEmpty()) {
      draft.collect(
          new Request.Label(
              new Placeholder(Inline.Text.of("")),
              symbol,
              "equation",
              scope.passage().language(),
              scope.chapter()));
    } else {
      symbol.setNumeral("equation", tag);
    }
    return new Block.Equation(attributes.read(element, symbol), content, symbol);
  }
}
