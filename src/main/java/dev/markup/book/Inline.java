package dev.markup.book;

import dev.markup.book.image.Image;
import dev.markup.tree.Range;
import dev.markup.tree.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of a line. */
public sealed interface Inline
    permits Inline.Words,
        Inline.Styled,
        Inline.Mark,
        Inline.Picture,
        Inline.Break,
        Inline.Raw,
        Link {

  /** Calls the visitor's method for this kind of part. */
  void accept(Visitor visitor);

  /** What a format does with each kind of part. */
  interface Visitor {
    /** Visits content in order. */
    default void print(List<Inline> content) {
      for (int i = 0; i < content.size(); i++) {
        content.get(i).accept(this);
      }
    }

    /** Takes text. */
    void words(Words words);

    /** Takes text in a style. */
    void styled(Styled styled);

    /** Takes a link to a place in the book. */
    void reference(Link link, Anchor target);

    /** Takes a link out of the book. Its URL is safe, and all printable ASCII. */
    void link(Link link, String url);

    /** Takes the mark of a note. */
    void mark(Mark mark);

    /** Takes a picture or a player. */
    void picture(Picture picture);

    /** Takes the end of a line. */
    void lineBreak();

    /** Takes code in the format itself. */
    void raw(String code);
  }

  /** Text. Outside verbatim blocks, a run of white space in it stands for one space. */
  record Words(String text, Range range) implements Inline {
    /** Returns the words of a run of text. */
    public static Words of(Text run) {
      return new Words(run.text(), run.range());
    }

    /** Returns words that come from no input. */
    public static Words of(String text) {
      return new Words(text, Range.NONE);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.words(this);
    }
  }

  /**
   * Text in a style.
   *
   * @param tag a standard tag such as {@code em}, which implies the style, or else {@link #SPAN}
   */
  record Styled(Attributes attributes, String tag, Style style, List<Inline> content)
      implements Inline {
    /** The tag of all but the standard styles. */
    public static final String SPAN = "span";

    /** Returns content that only carries attributes. */
    public static Styled plain(Attributes attributes, List<Inline> content) {
      return new Styled(attributes, SPAN, Style.NONE, content);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.styled(this);
    }
  }

  /** The number of a note, in the text. It is never inside a link. */
  record Mark(Note note, Anchor anchor) implements Inline {
    /** Returns whether this is the note's first mark, where its text belongs. */
    public boolean isFirst() {
      return note.marks().get(0).equals(anchor);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.mark(this);
    }
  }

  /**
   * A picture or, in HTML alone, a player.
   *
   * @param tag {@code img}, {@code video} or {@code audio}
   * @param source the path or URL as written
   * @param image its content, or null in a fragment and where HTML points to it
   */
  record Picture(
      Attributes attributes,
      String tag,
      String source,
      @Nullable Image image,
      String alt,
      Frame frame,
      Range range)
      implements Inline {
    /** Returns this picture at another size. */
    public Picture within(Frame other) {
      return new Picture(attributes, tag, source, image, alt, other, range);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.picture(this);
    }
  }

  /** The size that the author gave a picture. */
  record Frame(@Nullable Extent width, @Nullable Extent height) {}

  /** The end of a line. */
  record Break() implements Inline {
    @Override
    public void accept(Visitor visitor) {
      visitor.lineBreak();
    }
  }

  /** Code in the output's own format, from a trusted document. */
  record Raw(String code) implements Inline {
    @Override
    public void accept(Visitor visitor) {
      visitor.raw(code);
    }
  }
}
