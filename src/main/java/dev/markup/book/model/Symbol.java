package dev.markup.book.model;

import dev.markup.text.Whitespace;
import dev.markup.tree.Range;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Something that can be referred to, and the references to it. */
public final class Symbol {
  /** What a symbol stands for. */
  public enum Kind {
    /** A chapter that does not start with a heading. */
    CHAPTER,
    HEADING,
    FIGURE,
    NOTE,
    NOTE_MARK,
    /** Any other element with an id or a label. */
    ELEMENT,
    LINK_DEFINITION,
    NOTE_DEFINITION
  }

  /**
   * The names that the author gave it.
   *
   * @param id its {@code id} attribute with hyphens for white space, or empty
   */
  public record Names(String id, List<String> labels) {
    public static final Names NONE = new Names("", List.of());

    public Names {
      id = Whitespace.single(id).strip().replace(' ', '-');
    }
  }

  private final Kind kind;
  private final Names names;
  private final String title;
  private final Range range;
  private final @Nullable Anchor anchor;
  private final List<Range> references = new ArrayList<>();
  private int number;

  Symbol(Kind kind, Names names, String title, Range range, @Nullable Anchor anchor) {
    this.kind = kind;
    this.names = names;
    this.title = title;
    this.range = range;
    this.anchor = anchor;
  }

  public Kind kind() {
    return kind;
  }

  public Names names() {
    return names;
  }

  /** Returns the text of a heading or a caption, the name of a definition, or an empty string. */
  public String title() {
    return title;
  }

  public Range range() {
    return range;
  }

  /** Returns its place in the output. Definitions have none, nor have figures without a name. */
  public Anchor anchor() {
    return Objects.requireNonNull(anchor, "the symbol has no place in the output");
  }

  /** Returns its number among the symbols of its kind, from 1, or 0 if it is not numbered. */
  public int number() {
    return number;
  }

  public void setNumber(int newNumber) {
    number = newNumber;
  }

  public List<Range> references() {
    return Collections.unmodifiableList(references);
  }

  public void addReference(Range place) {
    references.add(place);
  }
}
