package dev.markup.book;

import dev.markup.book.image.Image;
import dev.markup.options.BookOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * All that a format needs. Nothing in it is left to resolve, and every block is where HTML allows
 * it.
 *
 * @param chapters at least one
 * @param notes all of them, by number
 * @param outline the top headers, each with those below it
 * @param hasContents whether one of its blocks is a table of contents
 * @param styles the logical tags that it uses, by name
 */
public record Book(
    Metadata metadata,
    List<Chapter> chapters,
    List<Note> notes,
    List<Topic> outline,
    boolean hasContents,
    List<Style> styles,
    Optional<Image> cover,
    BookOptions options) {

  /**
   * Returns the lines of the title page, or none if it would only repeat a chapter's header. A
   * header that stands over the whole book is its title.
   */
  public List<Metadata.Credit> titlePage() {
    List<Metadata.Credit> credits = new ArrayList<>(metadata.credits());
    boolean isWanted = !credits.isEmpty() || (hasContents && outline.size() == 1);
    if (isWanted && metadata.all(Metadata.Field.TITLE).isEmpty() && !metadata.title().isEmpty()) {
      credits.add(0, new Metadata.Credit(Metadata.Field.TITLE, Inline.Words.of(metadata.title())));
    }
    return credits;
  }
}
