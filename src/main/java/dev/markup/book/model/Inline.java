package dev.markup.book.model;

import dev.markup.book.image.Image;
import dev.markup.book.style.Length;
import dev.markup.book.style.Style;
import dev.markup.tree.Range;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node within a line. */
public sealed interface Inline extends BookNode
    permits Inline.Text,
        Inline.Span,
        Inline.NoteMark,
        Inline.Picture,
        Inline.Maths,
        Inline.LineBreak,
        Inline.PageNumber,
        Inline.Raw,
        Link,
        Placeholder {
  void accept(Visitor visitor);

  /** Returns what a {@link Placeholder} stands for, and any other node itself. */
  default Inline resolved() {
    return this;
  }

  /** Has no default for a kind of node, so that a new kind must be handled everywhere. */
  interface Visitor {
    default void visitAll(List<Inline> content) {
      for (int i = 0; i < content.size(); i++) {
        content.get(i).accept(this);
      }
    }

    void text(Text text);

    void span(Span span);

    void internalLink(Link link, Anchor target);

    /** The URL is safe, and all printable ASCII. */
    void externalLink(Link link, String url);

    void noteMark(NoteMark mark);

    void picture(Picture picture);

    void maths(Maths maths);

    void lineBreak();

    void pageNumber(Anchor target);

    void raw(String code);
  }

  /** Text. Outside verbatim blocks, a run of white space in it stands for one space. */
  record Text(String text, Range range) implements Inline {
    /** Returns text that comes from no input. */
    public static Text of(String text) {
      return new Text(text, Range.NONE);
    }

    @Override
    public List<Inline> children() {
      return List.of();
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.text(this);
    }
  }

  /**
   * Styled content.
   *
   * @param tag a standard tag such as {@code em}, which implies the style, or else {@link #TAG}
   */
  record Span(Attributes attributes, String tag, Style style, List<Inline> children)
      implements Inline {
    public static final String TAG = "span";

    /** Returns a span that only carries attributes. */
    public static Span plain(Attributes attributes, List<Inline> children) {
      return new Span(attributes, TAG, Style.NONE, children);
    }

    public static Span styled(Style style, List<Inline> children) {
      return new Span(Attributes.NONE, TAG, style, children);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.span(this);
    }
  }

  /** The number of a note, in the text. It is never inside a link. */
  record NoteMark(Note note, Anchor anchor) implements Inline {
    /** Returns whether this is the note's first mark, where its text belongs. */
    public boolean isFirst() {
      return note.marks().get(0).equals(anchor);
    }

    @Override
    public List<Inline> children() {
      return List.of();
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.noteMark(this);
    }
  }

  /**
   * A picture or, in HTML alone, a player.
   *
   * @param tag {@code img}, {@code video} or {@code audio}
   * @param source the path or URL as written
   * @param image its content, or null if the output only points to the source
   */
  record Picture(
      Attributes attributes,
      String tag,
      String source,
      @Nullable Image image,
      String alt,
      Size size,
      Range range)
      implements Inline {
    /** The size that the author gave a picture. */
    public record Size(@Nullable Length width, @Nullable Length height) {}

    public Picture withImage(Image content) {
      return new Picture(attributes, tag, source, content, alt, size, range);
    }

    public Picture withSize(Size other) {
      return new Picture(attributes, tag, source, image, alt, other, range);
    }

    @Override
    public List<Inline> children() {
      return List.of();
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.picture(this);
    }
  }

  /** A formula. */
  record Maths(Formula formula, Range range) implements Inline {
    @Override
    public List<Inline> children() {
      return List.of();
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.maths(this);
    }
  }

  /** A forced line break. */
  record LineBreak() implements Inline {
    @Override
    public List<Inline> children() {
      return List.of();
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.lineBreak();
    }
  }

  /** Code in the output's own format, from a trusted document. */
  record Raw(String code) implements Inline {
    @Override
    public List<Inline> children() {
      return List.of();
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.raw(code);
    }
  }

  /** The number of the page that a place is on. Only formats with pages get one. */
  record PageNumber(Anchor target) implements Inline {
    @Override
    public List<Inline> children() {
      return List.of();
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.pageNumber(target);
    }
  }
}
