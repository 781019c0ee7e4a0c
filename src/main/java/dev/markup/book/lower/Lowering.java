package dev.markup.book.lower;

import dev.markup.book.expand.Nodes;
import dev.markup.book.model.Block;
import dev.markup.book.model.Inline;
import dev.markup.schema.TagKind;
import dev.markup.schema.TagSpec;
import dev.markup.schema.Tags;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The walk that converts tree nodes to book blocks and inlines. It repairs the nesting, and leaves
 * each element to the {@link LoweringRule} of its kind. Text around a block becomes paragraphs, and
 * where only inline content is possible, a block becomes a span.
 */
final class Lowering {
  /** These spans make sense only after other text. */
  private static final Set<String> TRAILING = Set.of("sub", "sup", "br", "arg", "raw");

  private final Map<TagKind, LoweringRule> rules;

  private final Typography typography;

  Lowering(Map<TagKind, LoweringRule> rules, Typography typography) {
    this.rules = rules;
    this.typography = typography;
  }

  Typography typography() {
    return typography;
  }

  Inline.Text text(Node run, Scope scope) {
    return typography.convert(run.text(), run.range(), scope.passage());
  }

  /** Lowers top-level nodes. Unless there is loose text among them, each is a block. */
  List<Block> chapter(List<Node> nodes, Scope scope) {
    return Nodes.any(nodes, node -> node instanceof Text && !Nodes.isBlank(node))
        ? mixed(nodes, scope).toBlocks(false)
        : eachAsBlock(nodes, scope);
  }

  /**
   * Lowers the content of a container of blocks. If there is no text among the nodes, each is a
   * block, since a command that is a paragraph by itself has no {@code p}.
   */
  ContentBuilder body(List<Node> nodes, Scope scope) {
    boolean hasOneSpan = nodes.size() == 1 && !isListing(nodes.get(0));
    if (scope.isInlineOnly() || hasOneSpan || Nodes.any(nodes, Lowering::continuesLine)) {
      return mixed(nodes, scope);
    }
    ContentBuilder out = new ContentBuilder(0);
    out.addBlocks(eachAsBlock(nodes, scope));
    return out;
  }

  /** Lowers the content of an item or a cell, which is one line unless it has a paragraph. */
  List<Block> itemBody(List<Node> nodes, Scope scope) {
    typography.startParagraph();
    Scope inner = scope.outsideOutline();
    boolean hasParagraph = Nodes.any(nodes, node -> Nodes.is(node, "p"));
    return (hasParagraph ? body(nodes, inner) : mixed(nodes, inner)).toBlocks(true);
  }

  List<Block> eachAsBlock(List<Node> nodes, Scope scope) {
    Scope inner = scope.amongBlocks(true);
    List<Block> blocks = new ArrayList<>(nodes.size());
    ContentBuilder one = new ContentBuilder(0);
    for (int next = 0; next < nodes.size(); ) {
      if (isListing(nodes.get(next))) {
        lower(((Element) nodes.get(next++)).withTag("pre"), inner, one);
      } else {
        next = lowerAt(nodes, next, inner, one);
      }
      one.moveBlocksTo(blocks, one.startsWithRaw());
    }
    return blocks;
  }

  /** Lowers nodes where only inline content is possible. */
  List<Inline> inlines(List<Node> nodes, Scope scope) {
    return mixed(nodes, scope.inlineOnly()).toInlines();
  }

  /** Like {@link #inlines}, as the blocks of a term or a header cell. */
  List<Block> line(List<Node> nodes, Scope scope) {
    typography.startParagraph();
    return Paragraphs.of(inlines(nodes, scope), true);
  }

  /** Lowers nodes that may be text, blocks or both. */
  ContentBuilder mixed(List<Node> nodes, Scope scope) {
    ContentBuilder out = new ContentBuilder(nodes.size());
    addMixed(nodes, scope, out);
    return out;
  }

  void addMixed(List<Node> nodes, Scope scope, ContentBuilder out) {
    Scope inner = scope.amongBlocks(!scope.isInlineOnly() && areBlocks(nodes));
    for (int next = 0; next < nodes.size(); ) {
      next = lowerAt(nodes, next, inner, out);
    }
  }

  /** Lowers a node, or a run of members that lack their container, and returns the next index. */
  private int lowerAt(List<Node> nodes, int index, Scope scope, ContentBuilder out) {
    Node node = nodes.get(index);
    if (node instanceof Element element) {
      TagSpec spec = Tags.of(element.tag());
      if (ImpliedElements.needsContainer(spec.kind()) && !scope.isInlineOnly()) {
        lower(ImpliedElements.containerAt(nodes, index), scope, out);
        return ImpliedElements.endOfRun(nodes, index);
      }
      lower(element, spec, scope, out);
    } else {
      out.add(text(node, scope));
    }
    return index + 1;
  }

  private void lower(Element element, Scope scope, ContentBuilder out) {
    lower(element, Tags.of(element.tag()), scope, out);
  }

  private void lower(Element element, TagSpec spec, Scope around, ContentBuilder out) {
    Scope scope = around.in(element);
    if (spec.kind().isBlock() || scope.isAmongBlocks()) {
      typography.startParagraph();
    } else if (spec.kind() == TagKind.MEDIA || spec.kind() == TagKind.LINE_BREAK) {
      typography.pass(spec.kind() == TagKind.MEDIA ? 'a' : ' ');
    }
    if (spec.kind().isBlock() && scope.isInlineOnly()) {
      out.add(Inline.Text.of(" "));
      ruleOf(TagKind.STYLED_TEXT).lower(element, spec, scope, out);
      out.add(Inline.Text.of(" "));
    } else {
      ruleOf(spec.kind()).lower(element, spec, scope, out);
    }
  }

  private LoweringRule ruleOf(TagKind kind) {
    return Objects.requireNonNull(rules.get(kind));
  }

  /** Returns whether there is a block among some nodes, and no text. */
  private static boolean areBlocks(List<Node> nodes) {
    for (int i = 0; i < nodes.size(); i++) {
      if (nodes.get(i) instanceof Text) {
        return false;
      }
    }
    return Nodes.any(nodes, Nodes::isBlock);
  }

  /** Returns whether a node is code that would lose its line ends as a span. */
  private static boolean isListing(Node node) {
    return Nodes.is(node, "code") && node.text().indexOf('\n') >= 0;
  }

  private static boolean continuesLine(Node node) {
    return !(node instanceof Element element)
        || Nodes.isNote(node)
        || TRAILING.contains(element.tag());
  }
}
