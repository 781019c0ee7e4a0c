package dev.markup.book.model;

import dev.markup.text.Whitespace;
import dev.markup.tree.Range;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Something that can be referred to, and the references to it. */
public final class Symbol {
  /** The class of the span that holds the number before a title. */
  public static final String NUMBER_CLASS = "markup-number";

  /** What a symbol stands for. */
  public enum Kind {
    /** A chapter that does not start with a heading. */
    CHAPTER,
    HEADING,
    FIGURE,
    TABLE,
    LISTING,
    EQUATION,
    /** A tag with a label, a number or a frame. */
    BOX,
    NOTE,
    NOTE_MARK,
    /** Any other element with an id or a label. */
    ELEMENT,
    /** An entry of the bibliography. Its title is its key. */
    WORK,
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

  /**
   * A use of a symbol.
   *
   * @param name what it calls the symbol, or empty if it names only a file
   * @param namedAt where that name is written: in the use itself, or in the definition of its link
   */
  public record Reference(Range range, String name, Range namedAt) {}

  private final Kind kind;
  private final Names names;
  private final String title;
  private final Range range;
  private final @Nullable Anchor anchor;
  private final List<Reference> references = new ArrayList<>();
  private List<Inline> titleContent = List.of();
  private String word = "";
  private String numeral = "";
  private String opening = "";
  private String idHint = "";
  private boolean takesNumber = true;
  private @Nullable Symbol holder;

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

  /** Returns the id of its anchor, or an empty string. */
  public String id() {
    return anchor == null ? "" : anchor.id();
  }

  /** Returns a number, a space and some text, or the text alone if the number is empty. */
  public static List<Inline> afterNumber(String number, List<Inline> text) {
    return number.isEmpty()
        ? text
        : Stream.concat(
                Stream.of(
                    Inline.Span.plain(
                        Attributes.NONE.withClass(NUMBER_CLASS), List.of(Inline.Text.of(number))),
                    Inline.Text.of(" ")),
                text.stream())
            .toList();
  }

  /** Returns the text of its heading or caption as it is printed, without a number. */
  public List<Inline> titleContent() {
    return titleContent;
  }

  public void setTitleContent(List<Inline> content) {
    titleContent = content;
  }

  /** Like {@link #titleContent}, without notes, links or anchors. */
  public List<Inline> titleCopy() {
    return InlineCopier.of(titleContent);
  }

  /** Returns the name of the word for its kind, such as {@code figure}, if it has a number. */
  public String word() {
    return word;
  }

  /** Returns its number, such as {@code 2.3} or {@code A}, or an empty string. */
  public String numeral() {
    return numeral;
  }

  public void setNumeral(String newWord, String newNumeral) {
    word = newWord;
    numeral = newNumeral;
  }

  /**
   * Returns the line above the title of a part or a chapter, such as "Chapter 2", or an empty
   * string.
   */
  public String opening() {
    return opening;
  }

  public void setOpening(String line) {
    opening = line;
  }

  public boolean takesNumber() {
    return takesNumber;
  }

  public void refuseNumber() {
    takesNumber = false;
  }

  /** Returns itself if it has a number, or else the numbered thing that holds it. */
  public Optional<Symbol> numbered() {
    return numeral.isEmpty() ? Optional.ofNullable(holder) : Optional.of(this);
  }

  public void setHolder(@Nullable Symbol numberedThing) {
    holder = numberedThing;
  }

  /** Returns the id that a note or a mark is to have, if that is free. */
  public String idHint() {
    return idHint;
  }

  public void setIdHint(String id) {
    idHint = id;
  }

  public List<Reference> references() {
    return Collections.unmodifiableList(references);
  }

  public void addReference(Range place, String name) {
    addReference(new Reference(place, name, place));
  }

  public void addReference(Reference reference) {
    references.add(reference);
  }
}
