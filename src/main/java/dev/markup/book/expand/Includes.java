package dev.markup.book.expand;

import dev.markup.book.context.BookContext;
import dev.markup.book.context.BookDiagnostics;
import dev.markup.diagnostic.Code;
import dev.markup.io.FileTree;
import dev.markup.options.ReadOptions;
import dev.markup.read.BufferedDocument;
import dev.markup.read.Include;
import dev.markup.read.IncludedFiles;
import dev.markup.read.ReaderTable;
import dev.markup.read.TreeReader;
import dev.markup.read.TreeReceiver;
import dev.markup.read.WholeText;
import dev.markup.report.StoppedException;
import dev.markup.schema.Nesting;
import dev.markup.source.Source;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import dev.markup.tree.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Reads the blocks that replace an {@code include}: a document's own, or a listing. */
public final class Includes {

  private final BookDiagnostics diagnostics;
  private final BufferedDocument document;
  private final ReaderTable readers;
  private final ReadOptions options;
  private final IncludedFiles<List<Node>> files;
  private final BookContext context;
  private long includedSize;

  public Includes(BookContext context, BufferedDocument document, ReaderTable readers) {
    this.diagnostics = context.diagnostics();
    this.context = context;
    this.document = document;
    this.readers = readers;
    this.options = context.options().readOptions();
    this.files = new IncludedFiles<>(context.workspace(), options);
  }

  ReaderTable readers() {
    return readers;
  }

  /** Counts text toward the size of the document. */
  void count(long characters) {
    files.count(characters);
  }

  /** Returns the size of the inputs and of all that they have included. */
  long size() {
    // Without inputs, the text that was counted is all that is known of a tree's size.
    return Math.max(files.size(), document.inputSize() + includedSize);
  }

  /**
   * Returns the blocks of an include, after expanding them, which may include more.
   *
   * @param place its depth, counted through all the open files
   */
  List<Node> read(Element written, Nesting place, UnaryOperator<List<Node>> expand) {
    Element element = context.plan().hasNewTags() ? withRegion(written) : written;
    String path = pathOf(element);
    Include include =
        new Include(path, element.range(), diagnostics, document.listenerAt(element.range()));
    int limit = options.limits().maxDepth();
    List<Node> blocks = place.levels() > limit ? List.of() : read(element, include, expand);
    if (place.levels() > 0 && place.deepestLevel(blocks) > limit) {
      include.refuse(
          Code.NESTING_LIMIT,
          "with this include, nesting passes the limit of " + limit + " levels",
          "raise --max-depth");
      return List.of();
    }
    return blocks;
  }

  private static String pathOf(Element include) {
    return include.attribute("src").orElse(include.text()).strip();
  }

  /** The last word is the name of a region, if no file has the whole name and one has the rest. */
  private Element withRegion(Element include) {
    String path = pathOf(include);
    int space = path.lastIndexOf(' ');
    return space < 0
            || include.attribute("region").isPresent()
            || exists(path, include)
            || !exists(path.substring(0, space).strip(), include)
        ? include
        : include
            .withAttribute("src", path.substring(0, space))
            .withAttribute("region", path.substring(space + 1));
  }

  private boolean exists(String path, Element include) {
    try {
      context.workspace().checkAccess(context.workspace().locate(path, include.range().file()));
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private List<Node> read(Element element, Include include, UnaryOperator<List<Node>> expand) {
    String extension = FileTree.extension(include.path());
    long ownSize = files.size() - includedSize;
    boolean isListing =
        context.plan().hasNewTags()
            && (SourceExcerpt.isAskedFor(element) || readers.forExtension(extension).isEmpty());
    Optional<List<Node>> blocks =
        isListing
            ? files
                .excerpt(include, options, new SourceExcerpt(element, diagnostics)::textOf)
                .map(text -> expand.apply(List.of(SourceExcerpt.listing(element, extension, text))))
            : files.document(include, extension, source -> expand.apply(parse(source, extension)));
    if (files.isTooLarge()) {
      throw new StoppedException();
    }
    includedSize = files.size() - ownSize;
    return blocks.orElse(List.of());
  }

  private List<Node> parse(Source source, String extension) throws IOException {
    List<Node> blocks = new ArrayList<>();
    TreeReceiver receiver =
        (block, reporter) -> {
          document.adopt(block.range(), reporter);
          blocks.add(block);
        };
    TreeReader reader = readers.forExtension(extension).orElseGet(() -> listing(extension));
    source.read(() -> reader.read(source, options, receiver));
    return blocks;
  }

  private static TreeReader listing(String extension) {

    return (source, options, receiver) -> {
      WholeText text = new WholeText(source);
      Range range = text.all().range();
      Text content = new Text(text.text().stripTrailing(), range);
      receiver.block(
          SourceExcerpt.listing(
              new Element("include", Map.of(), List.of(), range), extension, content),
          source.diagnostics().reporterFor(text.all()));
    };
  }
}
