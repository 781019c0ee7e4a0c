package dev.markup.book.lower;

import dev.markup.book.context.BookContext;
import dev.markup.book.expand.Expansion;
import dev.markup.book.image.Image;
import dev.markup.book.model.Block;
import dev.markup.book.model.Book;
import dev.markup.book.model.Chapter;
import dev.markup.book.model.Inline;
import dev.markup.book.model.Metadata;
import dev.markup.book.model.Note;
import dev.markup.book.model.Table;
import dev.markup.book.model.TocEntry;
import dev.markup.book.style.Style;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A book between lowering and rendering. Lowering fills it, and the passes complete it. */
public final class Draft {
  /** The nodes that lowering collects for the passes, besides each {@link Request}. */
  private static final Set<Class<?>> COLLECTED =
      Set.of(
          Chapter.class,
          Note.class,
          Inline.NoteMark.class,
          Block.Heading.class,
          Block.Verbatim.class,
          Block.Figure.class,
          Block.Contents.class,
          Table.class);

  private final BookContext context;
  private final Expansion source;
  private final Map<Class<?>, List<Object>> collected = new HashMap<>();
  private final Map<String, Style> styles = new TreeMap<>();
  private final Map<Image, Integer> imageUses = new LinkedHashMap<>();
  private List<TocEntry> outline = List.of();
  private @Nullable Image cover;
  private Metadata metadata;
  private int undescribedImages;

  Draft(Expansion source) {
    this.context = source.context();
    this.source = source;
    this.metadata = source.metadata();
  }

  public BookContext context() {
    return context;
  }

  public Expansion source() {
    return source;
  }

  /** Keeps a node or a {@link Request} for later passes, and returns it. */
  public <T> T collect(T node) {
    collected.computeIfAbsent(node.getClass(), any -> new ArrayList<>()).add(node);
    return node;
  }

  /**
   * Returns what was collected of a class: that of the chapters in order, then that of the notes.
   */
  @SuppressWarnings("unchecked")
  public <T> List<T> all(Class<T> type) {
    List<Object> found = collected.get(type);
    if (found == null && !Request.class.isAssignableFrom(type) && !COLLECTED.contains(type)) {
      throw new IllegalArgumentException("lowering does not collect " + type.getName());
    }
    return found == null ? List.of() : (List<T>) Collections.unmodifiableList(found);
  }

  /** Returns the index, or else the bibliography. */
  public Optional<Request.ListPlace> placeOfList(boolean isIndex) {
    return all(Request.ListPlace.class).stream()
        .filter(place -> place.list().isIndex() == isIndex)
        .findFirst();
  }

  /** Records that the book uses a named style, and returns it. */
  Style use(Style style) {
    styles.putIfAbsent(style.name(), style);
    return style;
  }

  void setMetadata(Metadata converted) {
    metadata = converted;
  }

  public String language() {
    return metadata.language();
  }

  public void countUndescribedImage() {
    undescribedImages++;
  }

  public List<TocEntry> outline() {
    return outline;
  }

  public void setOutline(List<TocEntry> entries) {
    outline = entries;
  }

  public void addImage(Image image, int uses) {
    imageUses.put(image, uses);
  }

  public void setCover(Image image) {
    cover = image;
  }

  /** Returns the metadata. Once the outline is set, the title defaults to the first heading. */
  public Metadata metadata() {
    return metadata.withDefaultTitle(outline.isEmpty() ? "" : outline.get(0).title());
  }

  public Book toBook() {
    return new Book(
        metadata(),
        all(Chapter.class),
        all(Note.class),
        all(Block.Verbatim.class),
        outline,
        hasContents(),
        List.copyOf(styles.values()),
        context.symbols(),
        imageUses,
        undescribedImages,
        !all(Request.Maths.class).isEmpty(),
        Optional.ofNullable(cover),
        run -> context.characters().fit(new Text(run.text(), run.range()), context.diagnostics()),
        context.options(),
        context.appearance());
  }

  private boolean hasContents() {
    for (Block.Contents contents : all(Block.Contents.class)) {
      if (contents.isOutline()) {
        return true;
      }
    }
    return false;
  }
}
