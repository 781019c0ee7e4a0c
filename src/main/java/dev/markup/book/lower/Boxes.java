package dev.markup.book.lower;

import dev.markup.book.expand.Labels;
import dev.markup.book.expand.Nodes;
import dev.markup.book.model.Attributes;
import dev.markup.book.model.Block;
import dev.markup.book.model.Inline;
import dev.markup.book.model.Placeholder;
import dev.markup.book.model.Symbol;
import dev.markup.book.style.Style;
import dev.markup.book.style.TextStyle;
import dev.markup.book.theme.Vocabulary;
import dev.markup.options.TagStyle;
import dev.markup.schema.Effect;
import dev.markup.schema.TagKind;
import dev.markup.tree.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Makes boxes of the tags whose style has a label, a number or a frame. */
final class Boxes {
  private static final String TITLE = "title";

  private final Draft draft;
  private final Lowering lowering;
  private final AttributeReader attributes;
  private final StyleResolver styles;

  Boxes(Draft draft, Lowering lowering, AttributeReader attributes, StyleResolver styles) {
    this.draft = draft;
    this.lowering = lowering;
    this.attributes = attributes;
    this.styles = styles;
  }

  /**
   * Returns a rule that makes a box of an element whose style asks for one, and leaves others to a
   * rule.
   */
  LoweringRule around(LoweringRule plain) {
    if (draft.context().appearance().isClassic()) {
      return plain;
    }
    return (element, spec, scope, out) -> {
      if (!styles.isBox(element)) {
        plain.lower(element, spec, scope, out);
        return;
      }
      String tag = StyleResolver.writtenTag(element);
      Symbol symbol =
          attributes.define(element, Symbol.Kind.BOX, element.attribute(TITLE).orElse(""), scope);
      List<Inline> title = titleOf(element, symbol, scope);
      Scope inner =
          scope
              .outsideOutline()
              .with(isNumbered(tag) ? scope.passage().in(symbol) : scope.passage());
      Element content = Nodes.withoutAttributes(element, Set.of(TITLE, "id", Labels.ATTRIBUTE));
      if (spec.kind() == TagKind.LOGICAL && scope.isAmongBlocks()) {
        Attributes own = attributes.read(content, symbol);
        Style style = styles.logical(element);
        add(own, style, title, lowering.body(element.children(), inner).toBlocks(false), out);
      } else if (spec.kind().isBlock()) {
        ContentBuilder blocks = new ContentBuilder(0);
        plain.lower(content, spec, inner, blocks);
        add(Attributes.of(symbol.anchor()), styles.frame(tag), title, blocks.toBlocks(false), out);
      } else {
        out.addInlines(runIn(Attributes.of(symbol.anchor()), title));
        plain.lower(content, spec, inner, out);
      }
    };
  }

  private boolean isNumbered(String tag) {
    return draft.context().tags().getOrDefault(tag, TagStyle.plain()).numbered();
  }

  /** A title replaces the label of a box, and follows that of something numbered. */
  private List<Inline> titleOf(Element element, Symbol symbol, Scope scope) {
    String tag = StyleResolver.writtenTag(element);
    String language = scope.passage().language();
    List<Inline> given =
        element
            .attribute(TITLE)
            .filter(text -> !text.isBlank())
            .map(
                text ->
                    List.<Inline>of(
                        lowering
                            .typography()
                            .convertLine(new Inline.Text(text, element.range()), language)))
            .orElse(List.of());
    lowering.typography().startParagraph();
    symbol.setTitleContent(given);
    if (!isNumbered(tag)) {
      String label =
          draft.context().appearance().vocabulary().word(Vocabulary.ofTag(tag), language);
      return !given.isEmpty() || label.isEmpty() ? given : List.of(Inline.Text.of(label));
    }
    Placeholder label = new Placeholder(Inline.Text.of(""));
    draft.collect(
        new Request.Label(label, symbol, Vocabulary.ofTag(tag), language, scope.chapter()));
    return given.isEmpty()
        ? List.of(label)
        : List.of(label, Inline.Text.of(" ("), given.get(0), Inline.Text.of(")"));
  }

  /** With no frame to hold it, the title starts the first paragraph. */
  private void add(
      Attributes own, Style style, List<Inline> title, List<Block> blocks, ContentBuilder out) {
    if (!style.frame().isVisible()
        && !title.isEmpty()
        && !blocks.isEmpty()
        && blocks.get(0) instanceof Block.Paragraph first
        && !Paragraphs.isRaw(first)) {
      List<Block> all = new ArrayList<>(blocks);
      all.set(
          0,
          new Block.Paragraph(
              first.attributes(),
              Stream.concat(runIn(Attributes.NONE, title).stream(), first.children().stream())
                  .toList(),
              false));
      out.add(new Block.Box(own, style, List.of(), all));
    } else {
      out.add(new Block.Box(own, style, title, blocks));
    }
  }

  private List<Inline> runIn(Attributes anchor, List<Inline> title) {
    if (title.isEmpty()) {
      return List.of(Inline.Span.plain(anchor, List.of()));
    }
    List<Inline> label =
        Stream.concat(
                title.stream(),
                Stream.of(Inline.Text.of(title.get(0) instanceof Placeholder ? "." : ":")))
            .toList();
    return List.of(
        new Inline.Span(anchor, Inline.Span.TAG, Style.direct(TextStyle.of(Effect.BOLD)), label),
        Inline.Text.of(" "));
  }
}
