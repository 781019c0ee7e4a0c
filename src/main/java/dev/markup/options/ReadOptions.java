package dev.markup.options;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Options for reading. A reader ignores those that do not apply to its language. Instances are
 * immutable.
 */
public final class ReadOptions {
  private static final List<String> MARKDOWNS = List.of("markdown-extra", "commonmark", "gfm");
  private static final ReadOptions DEFAULTS = new ReadOptions(new Values());

  private final Values values;

  private static final class Values extends Copyable<Values> {
    Set<String> subdocuments = Set.of("note", "comment");
    boolean links = true;
    boolean extensions = true;
    boolean backticks;
    boolean isUntrusted;
    int edition = 1;
    String markdown = MARKDOWNS.get(0);
    @Nullable Grammar grammar;
    @Nullable Charset encoding;
    @Nullable Path root;
    Limits limits = Limits.defaults();
  }

  private ReadOptions(Values values) {
    this.values = values;
  }

  /** Returns the options that the command uses when it is given no flags, but with no root. */
  public static ReadOptions defaults() {
    return DEFAULTS;
  }

  /** Returns the tags that contain blocks: by default {@code note} and {@code comment}. */
  public Set<String> subdocuments() {
    return values.subdocuments;
  }

  /** Returns whether {@code [text]} is a link. By default it is. */
  public boolean links() {
    return values.links;
  }

  /**
   * Returns whether definition lists, {@code ##} sections, {@code §} and tags in angle brackets are
   * read. By default they are.
   */
  public boolean extensions() {
    return values.extensions;
  }

  /** Returns whether text between backticks is {@code code}. By default it is not. */
  public boolean backticks() {
    return values.backticks;
  }

  /**
   * Returns the encoding of input that has no byte-order mark. Without one, input is UTF-8, or what
   * the declaration of XML input says.
   */
  public Optional<Charset> encoding() {
    return Optional.ofNullable(values.encoding);
  }

  /**
   * Returns the folder below which a reader may open the files that a document names, as Markless's
   * includes and source embeds do. Without one, none is opened.
   */
  public Optional<Path> root() {
    return values.isUntrusted ? Optional.empty() : Optional.ofNullable(values.root);
  }

  /**
   * Returns the edition of the language: 1, the default, or 2. Edition 2 adds backticks, fenced
   * code, tables, maths and attributes to Markup.
   */
  public int edition() {
    return values.edition;
  }

  /** Returns the edited grammar that replaces the built-in one of its language, if there is one. */
  public Optional<Grammar> grammar() {
    return Optional.ofNullable(values.grammar);
  }

  /** Returns the format of an included {@code .md} file: by default {@code markdown-extra}. */
  public String markdown() {
    return values.markdown;
  }

  /** Returns the limits on the input. */
  public Limits limits() {
    return values.limits;
  }

  /**
   * Returns these options with the set of {@link #subdocuments()} replaced.
   *
   * @throws IllegalArgumentException if a name comes with its backslash or braces
   */
  public ReadOptions withSubdocuments(Collection<String> tags) {
    for (String tag : tags) {
      if (tag.contains("\\") || tag.contains("{")) {
        throw new IllegalArgumentException(
            "name a sub-document's tag with no backslash or braces, not as " + tag);
      }
    }
    return with(copy -> copy.subdocuments = Set.copyOf(tags));
  }

  /** Returns these options with {@link #links()} on or off. */
  public ReadOptions withLinks(boolean on) {
    return with(copy -> copy.links = on);
  }

  /** Returns these options with {@link #extensions()} on or off. */
  public ReadOptions withExtensions(boolean on) {
    return with(copy -> copy.extensions = on);
  }

  /** Returns these options with {@link #backticks()} on or off. */
  public ReadOptions withBackticks(boolean on) {
    return with(copy -> copy.backticks = on);
  }

  /**
   * Returns these options with another {@link #edition()}.
   *
   * @throws IllegalArgumentException if it is neither 1 nor 2
   */
  public ReadOptions withEdition(int number) {
    if (number != 1 && number != 2) {
      throw new IllegalArgumentException("the edition must be 1 or 2, not " + number);
    }
    return with(copy -> copy.edition = number);
  }

  /**
   * Returns these options with another {@link #markdown()}.
   *
   * @throws IllegalArgumentException if it is not markdown-extra, commonmark or gfm
   */
  public ReadOptions withMarkdown(String format) {
    if (!MARKDOWNS.contains(format)) {
      throw new IllegalArgumentException(
          "markdown must be one of " + String.join(", ", MARKDOWNS) + ", not '" + format + "'");
    }
    return with(copy -> copy.markdown = format);
  }

  /** Returns these options with a {@link #grammar()}. */
  public ReadOptions withGrammar(Grammar edited) {
    return with(copy -> copy.grammar = Objects.requireNonNull(edited, "edited"));
  }

  /** Returns these options with an {@link #encoding()}. */
  public ReadOptions withEncoding(Charset charset) {
    return with(copy -> copy.encoding = Objects.requireNonNull(charset, "charset"));
  }

  /** Returns these options with a {@link #root()}. */
  public ReadOptions withRoot(Path folder) {
    return with(copy -> copy.root = Objects.requireNonNull(folder, "folder"));
  }

  /** Returns these options with other {@link #limits()}. */
  public ReadOptions withLimits(Limits newLimits) {
    return with(copy -> copy.limits = Objects.requireNonNull(newLimits, "limits"));
  }

  /** Returns whether the text may come from anyone. See {@link #asUntrusted()}. */
  public boolean isUntrusted() {
    return values.isUntrusted;
  }

  /**
   * Returns these options for text that may come from anyone. They have no root, and the
   * {@linkplain Limits#untrusted small limits}. A reader still keeps all that the text has, and a
   * tree is never safe: it is the book, with these as its {@link BookOptions#readOptions()}, that
   * is safe to put into a web page.
   */
  public ReadOptions asUntrusted() {
    return with(
        copy -> {
          copy.isUntrusted = true;
          copy.limits = Limits.untrusted();
        });
  }

  private ReadOptions with(Consumer<Values> change) {
    return new ReadOptions(values.copyWith(change));
  }
}
