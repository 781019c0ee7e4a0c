package dev.markup.book.expand;

import dev.markup.book.context.BookContext;
import dev.markup.book.context.Capabilities;
import dev.markup.book.model.Metadata;
import dev.markup.schema.TagKind;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import java.util.ArrayList;
import java.util.List;

/**
 * The result of expanding a tree: the content to publish, and what was taken out of it.
 *
 * @param metadata its title is empty unless one is given
 */
public record Expansion(
    List<InputBlocks> inputs, Metadata metadata, LinkDefinitions links, NoteDefinitions notes) {
  /** Expands a tree. Unchanged subtrees are shared, not copied. */
  public static Expansion of(Element root, BookContext context, Includes includes) {
    LinkDefinitions links = new LinkDefinitions(context);
    NoteDefinitions notes = new NoteDefinitions(context);
    MetadataReader metadata = new MetadataReader(context);
    Expander expander = new Expander(context, includes, links, notes, metadata);
    RootNamespaces.report(root, context);
    List<InputBlocks> inputs = new ArrayList<>();
    for (InputBlocks input : ChapterTitles.apply(InputBlocks.split(root), context.options())) {
      inputs.add(new InputBlocks(input.file(), expander.expandInput(input.blocks())));
    }
    context.copies().countSource(includes.size());
    if (context.options().tableOfContents()
        && !expander.hasSeen(TagKind.CONTENTS)
        && expander.hasSeen(TagKind.HEADING)) {
      addContents(inputs, context);
    }
    return new Expansion(inputs, metadata.result(), links, notes);
  }

  /**
   * The contents come first, except on a web page with one chapter, where they follow its title.
   */
  private static void addContents(List<InputBlocks> inputs, BookContext context) {
    InputBlocks first = inputs.get(0);
    List<Node> blocks = new ArrayList<>(first.blocks());
    boolean isArticle =
        context.supports(Capabilities.Feature.WEB_PAGE)
            && inputs.size() == 1
            && first.chapters().size() == 1
            && Nodes.is(blocks.get(0), "h1");
    if (isArticle) {
      blocks.add(1, Element.of("toc"));
      inputs.set(0, new InputBlocks(first.file(), blocks));
    } else {
      inputs.add(0, new InputBlocks("", List.of(Element.of("toc"))));
    }
  }
}
