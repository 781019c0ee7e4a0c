package dev.markup.options;

import dev.markup.extension.TagRenderer;
import dev.markup.extension.UrlResolver;
import dev.markup.tree.Range;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How to publish: the options of HTML, EPUB, PDF, LaTeX and RTF. Instances are immutable.
 *
 * <p>The files given here may be anywhere. Those that a document refers to are read only inside the
 * {@link #root()}.
 */
public final class BookOptions {
  private static final BookOptions DEFAULTS = new BookOptions(new Values());

  private final Values values;

  private static final class Values extends Copyable<Values> {
    boolean contents;
    boolean fragment;
    boolean raw;
    @Nullable Path root;
    @Nullable Path cover;
    Paper paper = Paper.A4;
    // The first date that a ZIP file can store in every time zone.
    Instant timestamp = Instant.ofEpochSecond(315_619_200);
    List<Path> styleSheets = List.of();
    List<Path> fonts = List.of();
    Map<String, List<String>> metadata = Map.of();
    Map<String, Range> metadataSources = Map.of();
    Map<String, TagStyle> tags = Map.of();
    ReadOptions reading = ReadOptions.defaults();
    Structure structure = Structure.none();
    Design design = Design.defaults();
    Citations citations = Citations.none();
    @Nullable Path cache;
    @Nullable String idPrefix;
    @Nullable UrlResolver urlResolver;
    Map<String, TagRenderer> renderers = Map.of();
  }

  private BookOptions(Values values) {
    this.values = values;
  }

  /** Returns the options for a whole document on A4 that trusts nothing and reads no file. */
  public static BookOptions defaults() {
    return DEFAULTS;
  }

  /** Returns whether a table of contents comes first, if the document places none itself. */
  public boolean tableOfContents() {
    return values.contents;
  }

  /** Returns whether HTML and LaTeX are only the body. Images then keep their paths, unopened. */
  public boolean fragment() {
    return values.fragment;
  }

  /** Returns whether the document is trusted: its raw content, attributes and URLs are all kept. */
  public boolean raw() {
    return values.raw && !values.reading.isUntrusted();
  }

  /**
   * Returns the folder below which images and includes may be read. By default it is that of the
   * {@link #readOptions()}. Without one, none is read.
   */
  public Optional<Path> root() {
    return values.root == null || values.reading.isUntrusted()
        ? values.reading.root()
        : Optional.of(values.root);
  }

  /** Returns the image for the cover of an EPUB. */
  public Optional<Path> cover() {
    return Optional.ofNullable(values.cover);
  }

  /** Returns the size of the pages. */
  public Paper paper() {
    return values.paper;
  }

  /**
   * Returns the time that EPUB and PDF record: by default a fixed one, so that output is
   * reproducible.
   */
  public Instant timestamp() {
    return values.timestamp;
  }

  /** Returns the CSS files that HTML and EPUB include after the built-in style. */
  public List<Path> styleSheets() {
    return values.styleSheets;
  }

  /** Returns the TrueType files that PDF tries for a character that its own fonts lack. */
  public List<Path> fonts() {
    return values.fonts;
  }

  /** Returns the title, author and so on, by name. Each overrides the document's value. */
  public Map<String, List<String>> metadata() {
    return values.metadata;
  }

  /** Returns where an item of {@link #metadata()} was written, or {@link Range#NONE}. */
  public Range metadataSource(String name) {
    return values.metadataSources.getOrDefault(name, Range.NONE);
  }

  /** Returns the styles of tags. */
  public Map<String, TagStyle> tagStyles() {
    return values.tags;
  }

  /** Returns how included files are read, and the limits of the book. */
  public ReadOptions readOptions() {
    return values.reading;
  }

  /** Returns the divisions of the book, and what is numbered. */
  public Structure structure() {
    return values.structure;
  }

  /** Returns the theme and the typography. */
  public Design design() {
    return values.design;
  }

  /** Returns the bibliography and its style. */
  public Citations citations() {
    return values.citations;
  }

  /**
   * Returns the folder that keeps formulas, highlighting and citations for later runs. By default
   * there is none.
   */
  public Optional<Path> cache() {
    return Optional.ofNullable(values.cache);
  }

  /** Returns these options with other {@link #citations()}. */
  public BookOptions withCitations(Citations citations) {
    return with(copy -> copy.citations = Objects.requireNonNull(citations, "citations"));
  }

  /** Returns these options with a {@link #cache()}, which several programs can share. */
  public BookOptions withCache(Path folder) {
    return with(copy -> copy.cache = Objects.requireNonNull(folder, "folder"));
  }

  /** Returns these options with another {@link #structure()}. */
  public BookOptions withStructure(Structure structure) {
    return with(copy -> copy.structure = Objects.requireNonNull(structure, "structure"));
  }

  /** Returns these options with another {@link #design()}. */
  public BookOptions withDesign(Design design) {
    return with(copy -> copy.design = Objects.requireNonNull(design, "design"));
  }

  /** Returns these options with {@link #tableOfContents()} on or off. */
  public BookOptions withTableOfContents(boolean on) {
    return with(copy -> copy.contents = on);
  }

  /** Returns these options with {@link #fragment()} on or off. */
  public BookOptions withFragment(boolean on) {
    return with(copy -> copy.fragment = on);
  }

  /** Returns these options with {@link #raw()} on or off. */
  public BookOptions withRaw(boolean on) {
    return with(copy -> copy.raw = on);
  }

  /** Returns these options with a {@link #root()}. */
  public BookOptions withRoot(Path folder) {
    return with(copy -> copy.root = Objects.requireNonNull(folder, "folder"));
  }

  /** Returns these options with a {@link #cover()}. */
  public BookOptions withCover(Path image) {
    return with(copy -> copy.cover = Objects.requireNonNull(image, "image"));
  }

  /** Returns these options with another {@link #paper()}. */
  public BookOptions withPaper(Paper paper) {
    return with(copy -> copy.paper = Objects.requireNonNull(paper, "paper"));
  }

  /** Returns these options with another {@link #timestamp()}. */
  public BookOptions withTimestamp(Instant time) {
    return with(copy -> copy.timestamp = Objects.requireNonNull(time, "time"));
  }

  /** Returns these options with the {@link #styleSheets()} replaced. */
  public BookOptions withStyleSheets(List<Path> files) {
    return with(copy -> copy.styleSheets = List.copyOf(files));
  }

  /** Returns these options with the {@link #fonts()} replaced. */
  public BookOptions withFonts(List<Path> files) {
    return with(copy -> copy.fonts = List.copyOf(files));
  }

  /**
   * Returns these options with an item of {@link #metadata()}. Only {@code author} can have several
   * values.
   */
  public BookOptions withMetadata(String name, String... texts) {
    return with(copy -> copy.metadata = Copyable.plus(copy.metadata, name, List.of(texts)));
  }

  /** Returns these options with the place that diagnostics name for an item of metadata. */
  public BookOptions withMetadataSource(String name, Range place) {
    return with(copy -> copy.metadataSources = Copyable.plus(copy.metadataSources, name, place));
  }

  /** Returns these options with the style of one of the {@link #tagStyles()} added or replaced. */
  public BookOptions withTagStyle(String tag, TagStyle style) {
    return with(copy -> copy.tags = Copyable.plus(copy.tags, tag, style));
  }

  /** Returns these options with other {@link #readOptions()}. */
  public BookOptions withReadOptions(ReadOptions options) {
    return with(copy -> copy.reading = Objects.requireNonNull(options, "options"));
  }

  /** Returns what goes before every id: by default nothing, or {@code user-} for untrusted text. */
  public String idPrefix() {
    return Objects.requireNonNullElse(values.idPrefix, values.reading.isUntrusted() ? "user-" : "");
  }

  /**
   * Returns these options with an {@link #idPrefix()}, so that fragments can share a page.
   *
   * @throws IllegalArgumentException unless it has only ASCII letters, digits, {@code -} and {@code
   *     _}
   */
  public BookOptions withIdPrefix(String prefix) {
    for (int i = 0; i < prefix.length(); i++) {
      char c = prefix.charAt(i);
      if (c != '-' && c != '_' && (c > 'z' || !Character.isLetterOrDigit(c))) {
        throw new IllegalArgumentException(
            "the prefix of ids can have only ASCII letters, digits, - and _, not '" + prefix + "'");
      }
    }
    return with(copy -> copy.idPrefix = prefix);
  }

  /** Returns the program's resolver of links and images. */
  public Optional<UrlResolver> urlResolver() {
    return Optional.ofNullable(values.urlResolver);
  }

  /** Returns these options with a {@link #urlResolver()}. */
  public BookOptions withUrlResolver(UrlResolver resolver) {
    return with(copy -> copy.urlResolver = Objects.requireNonNull(resolver, "resolver"));
  }

  /** Returns the program's own HTML for tags. PDF, LaTeX and RTF publish those tags as usual. */
  public Map<String, TagRenderer> tagRenderers() {
    return values.renderers;
  }

  /** Returns these options with one of the {@link #tagRenderers()} added or replaced. */
  public BookOptions withTagRenderer(String tag, TagRenderer renderer) {
    return with(copy -> copy.renderers = Copyable.plus(copy.renderers, tag, renderer));
  }

  private BookOptions with(Consumer<Values> change) {
    return new BookOptions(values.copyWith(change));
  }
}
