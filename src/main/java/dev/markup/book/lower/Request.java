package dev.markup.book.lower;

import dev.markup.book.math.TexSource;
import dev.markup.book.model.Anchor;
import dev.markup.book.model.Inline;
import dev.markup.book.model.Link;
import dev.markup.book.model.Placeholder;
import dev.markup.book.model.ReferenceList;
import dev.markup.book.model.Symbol;
import dev.markup.tree.Range;
import java.util.List;
import java.util.stream.Stream;

/**
 * Work that lowering leaves for a pass, since it needs the whole book or a file. A {@code position}
 * is what {@link Scope#position} gives.
 */
public sealed interface Request {
  /**
   * A link that needs its target.
   *
   * @param text the key or the URL
   */
  record LinkTarget(Link link, LinkTarget.Form form, String text, Range range, int chapter)
      implements Request {
    /** How the target is given. */
    public enum Form {
      KEY,
      URL,
      /** The link is inside another, so it cannot have a target. */
      NESTED
    }
  }

  /**
   * A picture or a player that needs loading, or a substitute that the format can show.
   *
   * @param picture as it was written, with no image. Unless it is an image, its tag is its type
   * @param playback the attributes that a player gets, such as {@code loop}
   */
  record Media(
      Placeholder place,
      Inline.Picture picture,
      boolean isImage,
      List<String> playback,
      boolean isInLink,
      int chapter)
      implements Request {
    public Media withSource(String source) {
      return new Media(
          place,
          new Inline.Picture(
              picture.attributes(),
              picture.tag(),
              source,
              null,
              picture.alt(),
              picture.size(),
              picture.range()),
          isImage,
          playback,
          isInLink,
          chapter);
    }
  }

  /**
   * A label such as "Figure 2", which needs its number.
   *
   * @param word the name of its word in the vocabulary. Each has a count of its own
   */
  record Label(Placeholder place, Symbol symbol, String word, String language, int chapter)
      implements Request {}

  /** A cross-reference that needs its target and its text. */
  record Reference(
      Placeholder place,
      String name,
      Reference.Form form,
      boolean hasPage,
      boolean isInLink,
      String language,
      Range range,
      int chapter)
      implements Request {
    /** What it prints of its target. */
    public enum Form {
      LABEL,
      NUMBER,
      TITLE
    }
  }

  /**
   * A formula that needs checking and converting.
   *
   * @param written with the range of its text
   */
  record Maths(Placeholder place, Inline.Text written, TexSource source, boolean isDisplay)
      implements Request {}

  /** A citation that needs its text. */
  record Citation(
      Placeholder place,
      List<String> keys,
      String page,
      boolean isInLink,
      Range range,
      int position)
      implements Request {}

  /**
   * A place that the index is to list.
   *
   * @param place has the text of the last of its terms as its title
   * @param above the terms that it is a sub-entry of
   * @param see the entry that it only points to, or an empty string
   */
  record IndexEntry(Symbol place, List<String> above, String see, int position) implements Request {
    private static final int MAX_LEVELS = 3;

    /**
     * Splits an entry at each {@code !} that is not part of a name such as {@code set!} or {@code
     * !=}.
     */
    public static List<String> levelsOf(String entry) {
      return Stream.of(entry.strip().split("(?<=.)!(?=[^!=])", MAX_LEVELS))
          .map(String::strip)
          .toList();
    }
  }

  /** The index or the bibliography, which needs its entries. */
  record ListPlace(ReferenceList list, int chapter) implements Request {}

  /** The first chapter of a source file, which links can name by that file. */
  record FileStart(String file, Anchor anchor) implements Request {}

  /** A use of a logical tag that the configuration does not mention. */
  record UnstyledTag(String tag, Range range) implements Request {}
}
