package dev.markup.book.model;

import dev.markup.book.image.Image;
import dev.markup.book.style.Style;
import dev.markup.book.theme.Theme;
import dev.markup.options.BookOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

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
    int undescribedImages,
    boolean hasFormulas,
    Optional<Image> cover,
    Function<Inline.Text, String> textFilter,
    BookOptions options,
    Appearance appearance) {

  public int usesOf(Image image) {
    return imageUses.getOrDefault(image, 0);
  }

  /**
   * Returns the pages before the text. There is no title page that would only repeat a chapter's
   * heading. A single top-level heading is the book's title.
   */
  public List<TitlePage> titlePages() {
    if (!hasOwnTitlePage()) {
      return titleBlocks();
    }
    boolean isWanted = !metadata.titleLines().isEmpty() || (hasContents && outline.size() == 1);
    return isWanted ? titleBlocksWithTitle() : TitlePage.of(List.of(), metadata, theme());
  }

  /**
   * Like {@link #titlePages}, for where the title is wanted even if it is only that of a heading.
   */
  public List<TitlePage> titleBlocksWithTitle() {
    List<Metadata.TitleLine> lines = new ArrayList<>(metadata.titleLines());
    if (metadata.all(Metadata.Field.TITLE).isEmpty() && !metadata.title().isEmpty()) {
      lines.add(0, new Metadata.TitleLine(Metadata.Field.TITLE, Inline.Text.of(metadata.title())));
    }
    return TitlePage.of(lines, metadata, theme());
  }

  /** Like {@link #titlePages}, for where the text follows on the same page. */
  public List<TitlePage> titleBlocks() {
    boolean startsWithTitle = chapters.get(0).title().equals(metadata.title());
    return TitlePage.of(
        metadata.titleLines().stream()
            .filter(line -> !startsWithTitle || line.field() != Metadata.Field.TITLE)
            .toList(),
        metadata,
        theme());
  }

  public boolean hasOwnTitlePage() {
    return theme().isOn("title-page.own-page");
  }

  public Theme theme() {
    return appearance.theme();
  }

  public boolean isClassic() {
    return appearance.isClassic();
  }

  /** Returns a word that publishing adds, in the book's language. */
  public String word(String name) {
    return appearance.vocabulary().word(name, metadata.language());
  }

  /** Returns how many levels a table of contents lists. */
  public int contentsDepth() {
    return (int) theme().number("contents.depth");
  }

  /** Returns whether every picture has alternative text. */
  public boolean describesImages() {
    return undescribedImages == 0;
  }

  /** Returns whether the page numbers start again at a chapter, which follows the front matter. */
  public boolean startsMainMatter(int index) {
    return appearance.hasFrontMatter()
        && chapters.get(index).matter() != Matter.FRONT
        && (index == 0 || chapters.get(index - 1).matter() == Matter.FRONT);
  }

  /** Returns the notes by the index of their chapter. */
  public Map<Integer, List<Note>> notesOfChapters() {
    return notes.stream().collect(Collectors.groupingBy(note -> note.anchor().chapter()));
  }
}
