package dev.markup.book.bind;

import dev.markup.book.Anchor;
import dev.markup.book.Attributes;
import dev.markup.book.Block;
import dev.markup.book.Book;
import dev.markup.book.Chapter;
import dev.markup.book.Medium;
import dev.markup.book.Note;
import dev.markup.book.Phrases;
import dev.markup.book.Topic;
import dev.markup.io.Workspace;
import dev.markup.options.BookOptions;
import dev.markup.read.BufferedDocument;
import dev.markup.read.TreeReader;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Makes a book of a tree. It gathers what the tree draws in and defines, sets the chapters and then
 * the notes, and last gives out ids and leads each link to its target.
 */
public final class Binder {
  private final Binding binding;
  private final Links links;
  private final Notes notes;
  private final Flow flow;
  private final Gatherer gatherer;
  private final MetadataReader metadata;
  private final List<Chapter> chapters = new ArrayList<>();

  /**
   * Prepares to bind one book.
   *
   * @param reports gets the faults, and the excerpts of included files
   * @param readers gives the reader of an included file by its extension, if it is a document
   */
  public Binder(
      BookOptions options,
      Medium medium,
      Workspace files,
      BufferedDocument reports,
      Function<String, Optional<TreeReader>> readers) {
    binding = new Binding(options, medium, files, reports);
    Includes includes = new Includes(binding, reports, readers);
    links = new Links(binding);
    notes = new Notes(binding);
    metadata = new MetadataReader(binding);
    gatherer = new Gatherer(binding, includes, links, notes, metadata);
    flow = new Flow(binding, links, notes, metadata);
  }

  /** Returns the book. Whatever is wrong in the tree is reported, and has been mended. */
  public Book bind(Element root) {
    List<Manuscript> manuscripts = new ArrayList<>();
    for (Manuscript input : Manuscript.split(root)) {
      manuscripts.add(new Manuscript(input.file(), gatherer.gatherInput(input.blocks())));
    }
    if (binding.options.tableOfContents()
        && !gatherer.hasSeenContents()
        && gatherer.hasSeenHeader()) {
      addContents(manuscripts);
    }
    manuscripts.forEach(this::setChapters);
    if (chapters.isEmpty()) {
      chapters.add(new Chapter("", Attributes.NONE, List.of()));
    }
    List<Note> numbered = notes.fill(flow);
    binding.anchors.giveIds();
    links.resolve();
    List<Topic> outline = binding.outline.topics();
    return new Book(
        metadata.finish(outline.isEmpty() ? "" : outline.get(0).title()),
        List.copyOf(chapters),
        numbered,
        outline,
        binding.outline.hasContents(),
        binding.styles.used(),
        ImageFiles.cover(binding),
        binding.options);
  }

  /** The contents come first, except below a header that stands over a whole web page. */
  private void addContents(List<Manuscript> manuscripts) {
    Manuscript first = manuscripts.get(0);
    List<Node> blocks = new ArrayList<>(first.blocks());
    boolean isArticle =
        binding.medium.isWebPage()
            && manuscripts.size() == 1
            && first.chapters().size() == 1
            && Nodes.is(blocks.get(0), "h1");
    if (isArticle) {
      blocks.add(1, Element.of("toc"));
      manuscripts.set(0, new Manuscript(first.file(), blocks));
    } else {
      manuscripts.add(0, new Manuscript("", List.of(Element.of("toc"))));
    }
  }

  private void setChapters(Manuscript manuscript) {
    for (List<Node> nodes : manuscript.chapters()) {
      binding.chapter = chapters.size();
      List<Block> blocks = flow.chapter(nodes);
      if (!blocks.isEmpty()) {
        Block.Heading heading = openingHeader(blocks);
        Anchor start = heading == null ? binding.anchors.create() : heading.attributes().anchor();
        links.addChapter(manuscript.file(), Objects.requireNonNull(start));
        links.addChapter(nodes.get(0).range().file(), start);
        chapters.add(
            heading == null
                ? new Chapter("", new Attributes(start, Map.of()), blocks)
                : new Chapter(Phrases.text(heading.content()), Attributes.NONE, blocks));
      }
    }
  }

  private static Block.@Nullable Heading openingHeader(List<Block> blocks) {
    Block first = blocks.isEmpty() ? null : blocks.get(0);
    if (first instanceof Block.Group group) {
      return openingHeader(group.blocks());
    }
    return first instanceof Block.Heading heading ? heading : null;
  }
}
