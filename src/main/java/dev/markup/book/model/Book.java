package dev.markup.book.model;

import dev.markup.book.image.Image;
import dev.markup.book.style.Style;
import dev.markup.options.BookOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * All that a renderer needs. Nothing is left to resolve, and nodes nest only as HTML allows.
 *
 * @param chapters at least one
 * @param notes all of them, by number
 * @param outline the top-level headings, each with those below it
 * @param hasContents whether one of its blocks is a table of contents
 * @param styles the named styles that it uses, by name
 * @param textFilter replaces and reports the unprintable characters that were left to the renderer
 */
public record Book(
    Metadata metadata,
    List<Chapter> chapters,
    List<Note> notes,
    List<Block.Verbatim> listings,
    List<TocEntry> outline,
    boolean hasContents,
    List<Style> styles,
    SymbolTable symbols,
    Map<Image, Integer> imageUses,
    Optional<Image> cover,
    Function<Inline.Text, String> textFilter,
    BookOptions options) {

  public int usesOf(Image image) {
    return imageUses.getOrDefault(image, 0);
  }

  /**
   * Returns the lines of the title page, or none if it would only repeat a chapter's heading. A
   * single top-level heading is the book's title.
   */
  public List<Metadata.TitleLine> titlePage() {
    List<Metadata.TitleLine> lines = new ArrayList<>(metadata.titleLines());
    boolean isWanted = !lines.isEmpty() || (hasContents && outline.size() == 1);
    if (isWanted && metadata.all(Metadata.Field.TITLE).isEmpty() && !metadata.title().isEmpty()) {
      lines.add(0, new Metadata.TitleLine(Metadata.Field.TITLE, Inline.Text.of(metadata.title())));
    }
    return lines;
  }
}
