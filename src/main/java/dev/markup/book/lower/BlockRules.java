package dev.markup.book.lower;

import dev.markup.book.expand.Nodes;
import dev.markup.book.model.Attributes;
import dev.markup.book.model.Block;
import dev.markup.book.model.Inline;
import dev.markup.book.model.Symbol;
import dev.markup.book.style.Alignment;
import dev.markup.schema.TagKind;
import dev.markup.schema.TagSpec;
import dev.markup.schema.Tags;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The rules for blocks other than lists, tables and listings. */
final class BlockRules {
  private final Draft draft;
  private final Lowering lowering;
  private final AttributeReader attributes;

  private final StyleResolver styles;

  BlockRules(Draft draft, Lowering lowering, AttributeReader attributes, StyleResolver styles) {
    this.styles = styles;
    this.draft = draft;
    this.lowering = lowering;
    this.attributes = attributes;
  }

  void paragraph(Element element, TagSpec spec, Scope scope, ContentBuilder out) {
    Attributes own = attributes.read(element, scope);
    if (element.children().size() == 1
        && element.children().get(0) instanceof Element only
        && styles.isBox(only)
        && Tags.of(only.tag()).kind() == TagKind.LOGICAL) {
      out.addBlocks(
          Paragraphs.withAttributes(own, lowering.eachAsBlock(element.children(), scope)));
      return;
    }
    ContentBuilder content = lowering.mixed(element.children(), scope);
    List<Inline> line = content.hasBlocks() ? List.of() : Paragraphs.trim(content.toInlines());
    if (line.isEmpty()) {
      out.addBlocks(Paragraphs.withAttributes(own, content.toBlocks(false)));
    } else {
      out.add(new Block.Paragraph(own, line, false));
    }
  }

  void heading(Element element, TagSpec spec, Scope scope, ContentBuilder out) {
    Symbol symbol =
        attributes.define(element, Symbol.Kind.HEADING, Nodes.plainText(element), scope);
    Attributes own = attributes.read(element, symbol);
    symbol.setTitleContent(Paragraphs.trim(lowering.inlines(element.children(), scope)));
    if (!own.isEmpty()
        && (" " + own.html().getOrDefault("class", "") + " ").contains(" unnumbered ")) {
      symbol.refuseNumber();
    }
    out.add(draft.collect(new Block.Heading(own, spec.level(), symbol, scope.isInOutline())));
  }

  void quote(Element element, TagSpec spec, Scope scope, ContentBuilder out) {
    Attributes own = attributes.read(element, scope);
    out.add(
        new Block.Quote(
            own, lowering.body(element.children(), scope.outsideOutline()).toBlocks(true)));
  }

  void group(Element element, TagSpec spec, Scope scope, ContentBuilder out) {
    Attributes own = attributes.read(element, scope);
    boolean isSection = element.tag().equals("section");
    if (isSection && isDivider(element.children())) {
      out.add(new Block.Rule(own, true));
      return;
    }
    List<Block> blocks = lowering.body(element.children(), scope).toBlocks(true);
    Alignment alignment = attributes.alignment(element, "to");
    if (element.tag().equals("attribution")) {
      own = own.withClass(draft.context().isUntrusted() ? "markup-attribution" : "attribution");
      alignment = element.attribute("to").isPresent() ? alignment : Alignment.RIGHT;
    }
    out.add(new Block.Group(own, StyleResolver.standard(spec), alignment, isSection, blocks));
  }

  void rule(Element element, TagSpec spec, Scope scope, ContentBuilder out) {
    out.add(new Block.Rule(attributes.read(element, scope), false));
    out.addBlocks(lowering.mixed(element.children(), scope).toBlocks(false));
  }

  void contents(Element element, TagSpec spec, Scope scope, ContentBuilder out) {
    Attributes own = attributes.read(element, scope);
    String name =
        draft
            .context()
            .diagnostics()
            .parse(
                element.attribute("of"),
                kind -> Optional.of(kind).filter(Set.of("figures", "tables", "listings")::contains),
                "figures, tables or listings",
                element.range())
            .orElse(Block.Contents.OUTLINE);
    if (scope.isInOutline()
        && draft.all(Block.Contents.class).stream().noneMatch(other -> other.name().equals(name))) {
      out.add(draft.collect(new Block.Contents(own, name, new ArrayList<>())));
    } else {
      draft
          .context()
          .diagnostics()
          .reportMisplacedList(
              (name.equals(Block.Contents.OUTLINE) ? "table of " : "list of ") + name,
              element.range());
      out.addBlocks(Paragraphs.withAttributes(own, List.of()));
    }
    out.addBlocks(lowering.mixed(element.children(), scope).toBlocks(false));
  }

  private static boolean isDivider(List<Node> content) {
    return content.size() == 1
        && content.get(0) instanceof Text only
        && only.text().strip().equals(Block.Rule.DIVIDER);
  }
}
