package dev.markup.book.expand;

import dev.markup.book.context.BookContext;
import dev.markup.book.context.Capabilities;
import dev.markup.book.model.Matter;
import dev.markup.book.model.Metadata;
import dev.markup.schema.TagKind;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import java.util.ArrayList;
import java.util.List;

/**
 * The result of expanding a tree: the content to publish, and what was taken out of it.
 *
 * @param inputs lowering empties their blocks
 * @param metadata its title is empty unless one is given
 */
public record Expansion(
    BookContext context,
    List<InputBlocks> inputs,
    Metadata metadata,
    LinkDefinitions links,
    NoteDefinitions notes) {
  /** Expands a tree. Unchanged subtrees are shared, not copied. */
  public static Expansion of(
      Element root, List<InputBlocks> written, BookContext context, Includes includes) {
    LinkDefinitions links = new LinkDefinitions(context);
    NoteDefinitions notes = new NoteDefinitions(context);
    MetadataReader metadata = new MetadataReader(context);
    Expander expander = new Expander(context, includes, links, notes, metadata);
    RootNamespaces.report(root, context);
    List<InputBlocks> inputs = new ArrayList<>();
    for (InputBlocks input : ChapterTitles.apply(written, context.options())) {
      metadata.startInput(inputs.isEmpty());
      InputBlocks expanded =
          new InputBlocks(
              input.file(),
              expander.expandInput(input.blocks()),
              context.plan().matterOf(input.file()));
      expanded = context.plan().isEdition2() ? expanded.withEpigraphsInChapters() : expanded;
      inputs.add(metadata.languageOfInput().map(expanded::inLanguage).orElse(expanded));
    }
    context.copies().countSource(includes.size());
    List<Node> lists = new ArrayList<>();
    if (context.options().tableOfContents()
        && !expander.hasSeen(TagKind.CONTENTS)
        && expander.hasSeen(TagKind.HEADING)) {
      lists.add(Element.of("toc"));
    }
    context
        .options()
        .structure()
        .lists()
        .forEach(name -> lists.add(Element.of("toc").withAttribute("of", name)));
    if (!lists.isEmpty() && !inputs.isEmpty()) {
      addContents(lists, inputs, context);
    }
    inputs.replaceAll(input -> input.withBlocks(new ArrayList<>(input.blocks())));
    return new Expansion(context, inputs, metadata.result(), links, notes);
  }

  /**
   * The contents come first, except in an article with one chapter, where they follow its title.
   */
  private static void addContents(List<Node> lists, List<InputBlocks> inputs, BookContext context) {
    InputBlocks first = inputs.get(0);
    List<Node> blocks = new ArrayList<>(first.blocks());
    boolean isArticle =
        (context.supports(Capabilities.Feature.WEB_PAGE) || context.theme().chaptersRunOn())
            && inputs.size() == 1
            && first.chapters().size() == 1
            && Nodes.is(blocks.get(0), "h1");
    if (isArticle) {
      blocks.addAll(1, lists);
      inputs.set(0, first.withBlocks(blocks));
    } else {
      Matter matter =
          context.plan().hasFrontMatter() && !context.theme().chaptersRunOn()
              ? Matter.FRONT
              : first.matter();
      inputs.addAll(
          0, lists.stream().map(list -> new InputBlocks("", List.of(list), matter)).toList());
    }
  }
}
