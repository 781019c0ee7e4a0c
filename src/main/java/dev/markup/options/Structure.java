package dev.markup.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Consumer;

/**
 * The divisions of a book, and what is numbered and listed in it. Instances are immutable.
 *
 * <p>It names files only to say what each is. They are published in the order of the inputs.
 */
public final class Structure {
  private static final int MAX_NUMBER_DEPTH = 6;
  private static final List<String> LISTS = List.of("figures", "tables", "listings");
  private static final Structure NONE = new Structure(new Values());

  private final Values values;

  /**
   * A part of a book.
   *
   * @param title what its own page says
   * @param chapters the files that it holds
   */
  public record Part(String title, List<Path> chapters) {
    /** Copies the list. */
    public Part {
      Objects.requireNonNull(title, "title");
      chapters = List.copyOf(chapters);
    }
  }

  private static final class Values extends Copyable<Values> {
    List<Path> frontMatter = List.of();
    List<Path> chapters = List.of();
    List<Part> parts = List.of();
    List<Path> appendices = List.of();
    List<Path> backMatter = List.of();
    List<String> lists = List.of();
    OptionalInt numberDepth = OptionalInt.empty();
  }

  private Structure(Values values) {
    this.values = values;
  }

  /** Returns the structure in which every input is a chapter. */
  public static Structure none() {
    return NONE;
  }

  /**
   * Returns the files before the first chapter. They are not numbered, and have roman page numbers.
   */
  public List<Path> frontMatter() {
    return values.frontMatter;
  }

  /** Returns the chapters that are in no part. */
  public List<Path> chapters() {
    return values.chapters;
  }

  /** Returns the parts. */
  public List<Part> parts() {
    return values.parts;
  }

  /** Returns the files whose chapters are lettered. */
  public List<Path> appendices() {
    return values.appendices;
  }

  /** Returns the files at the end, which are not numbered. */
  public List<Path> backMatter() {
    return values.backMatter;
  }

  /**
   * Returns which of {@code figures}, {@code tables} and {@code listings} are listed after the
   * contents.
   */
  public List<String> lists() {
    return values.lists;
  }

  /**
   * Returns how many levels of headings are numbered. By default a book in edition 2 has 3, and all
   * else 0.
   */
  public OptionalInt numberDepth() {
    return values.numberDepth;
  }

  /** Returns all the files, in reading order. */
  public List<Path> files() {
    List<Path> files = new ArrayList<>(frontMatter());
    files.addAll(chapters());
    parts().forEach(part -> files.addAll(part.chapters()));
    files.addAll(appendices());
    files.addAll(backMatter());
    return List.copyOf(files);
  }

  /** Returns this structure with other {@link #frontMatter()}. */
  public Structure withFrontMatter(List<Path> files) {
    return with(copy -> copy.frontMatter = List.copyOf(files));
  }

  /** Returns this structure with other {@link #chapters()}. */
  public Structure withChapters(List<Path> files) {
    return with(copy -> copy.chapters = List.copyOf(files));
  }

  /** Returns this structure with other {@link #parts()}. */
  public Structure withParts(List<Part> parts) {
    return with(copy -> copy.parts = List.copyOf(parts));
  }

  /** Returns this structure with other {@link #appendices()}. */
  public Structure withAppendices(List<Path> files) {
    return with(copy -> copy.appendices = List.copyOf(files));
  }

  /** Returns this structure with other {@link #backMatter()}. */
  public Structure withBackMatter(List<Path> files) {
    return with(copy -> copy.backMatter = List.copyOf(files));
  }

  /**
   * Returns this structure with other {@link #lists()}.
   *
   * @throws IllegalArgumentException if a name is none of the three
   */
  public Structure withLists(List<String> names) {
    for (String name : names) {
      if (!LISTS.contains(name)) {
        throw new IllegalArgumentException(
            "there is no list of '" + name + "'; use " + String.join(", ", LISTS));
      }
    }
    return with(copy -> copy.lists = names.stream().distinct().toList());
  }

  /**
   * Returns this structure with a {@link #numberDepth()}.
   *
   * @throws IllegalArgumentException if it is not 0 to 6
   */
  public Structure withNumberDepth(int levels) {
    if (levels < 0 || levels > MAX_NUMBER_DEPTH) {
      throw new IllegalArgumentException("the number depth must be 0 to " + MAX_NUMBER_DEPTH);
    }
    return with(copy -> copy.numberDepth = OptionalInt.of(levels));
  }

  private Structure with(Consumer<Values> change) {
    return new Structure(values.copyWith(change));
  }
}
