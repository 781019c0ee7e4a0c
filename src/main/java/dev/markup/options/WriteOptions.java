package dev.markup.options;

import dev.markup.extension.Filter;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Options for writing. A writer ignores those that do not apply to its format. Instances are
 * immutable.
 */
public final class WriteOptions {
  private static final WriteOptions DEFAULTS =
      new WriteOptions(false, false, 72, BookOptions.defaults(), List.of());

  private final boolean pretty;
  private final boolean positions;
  private final int width;
  private final BookOptions book;
  private final List<Filter> filters;

  private WriteOptions(
      boolean pretty, boolean positions, int width, BookOptions book, List<Filter> filters) {
    this.filters = filters;
    this.pretty = pretty;
    this.positions = positions;
    this.width = width;
    this.book = Objects.requireNonNull(book, "book");
  }

  /** Returns the options for the exact form: no added white space and no positions. */
  public static WriteOptions defaults() {
    return DEFAULTS;
  }

  /** Returns whether each block starts an indented line. Nothing is added inside a paragraph. */
  public boolean pretty() {
    return pretty;
  }

  /** Returns whether each element below the root has its range as a {@code sourcepos} attribute. */
  public boolean positions() {
    return positions;
  }

  /** Returns the width in characters at which Markup is wrapped: by default 72. */
  public int width() {
    return width;
  }

  /** Returns the options of HTML, EPUB, PDF, LaTeX and RTF. */
  public BookOptions book() {
    return book;
  }

  /** Returns these options with {@link #pretty()} on or off. */
  public WriteOptions withPretty(boolean on) {
    return new WriteOptions(on, positions, width, book, filters);
  }

  /** Returns these options with {@link #positions()} on or off. */
  public WriteOptions withPositions(boolean on) {
    return new WriteOptions(pretty, on, width, book, filters);
  }

  /**
   * Returns these options with another {@link #width()}.
   *
   * @throws IllegalArgumentException if it is less than 1
   */
  public WriteOptions withWidth(int characters) {
    if (characters < 1) {
      throw new IllegalArgumentException("the width must be at least 1");
    }
    return new WriteOptions(pretty, positions, characters, book, filters);
  }

  /** Returns these options with other options for a {@link #book()}. */
  public WriteOptions withBook(BookOptions options) {
    return new WriteOptions(pretty, positions, width, options, filters);
  }

  /** Returns the filters, in the order that they run in. With any, no format is streamed. */
  public List<Filter> filters() {
    return filters;
  }

  /** Returns these options with one more of the {@link #filters()}, which runs last. */
  public WriteOptions withFilter(Filter filter) {
    Objects.requireNonNull(filter, "filter");
    return new WriteOptions(
        pretty,
        positions,
        width,
        book,
        Stream.concat(filters.stream(), Stream.of(filter)).toList());
  }
}
