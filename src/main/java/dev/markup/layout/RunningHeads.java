package dev.markup.layout;

import dev.markup.book.model.Block;
import dev.markup.book.model.Book;
import dev.markup.book.model.Chapter;
import dev.markup.book.model.Metadata;
import dev.markup.book.model.PlainText;
import dev.markup.book.style.Alignment;

/** The texts at the top of a book's pages. */
public record RunningHeads(Book book, Page page) {
  public static final String LEFT = "head.left-page";
  public static final String RIGHT = "head.right-page";

  /** Returns whether the head on a side changes with each section. */
  public boolean showsSections(String side) {
    return page.theme().is(side, "section");
  }

  public boolean hasNumberOutside() {
    return page.theme().is("head.page-number", "outside");
  }

  /** Returns the head on one side of a chapter's pages, up to its first section. */
  public String of(Chapter chapter, String side) {
    Metadata metadata = book.metadata();
    String title = metadata.all(Metadata.Field.TITLE).isEmpty() ? "" : metadata.title();
    String own =
        chapter.heading() != null
            ? lineOf(chapter.heading())
            : !book.isClassic()
                    && !chapter.blocks().isEmpty()
                    && chapter.blocks().get(0) instanceof Block.Contents contents
                ? book.word(contents.name())
                : "";
    return page.runningHead(
        switch (page.theme().value(side)) {
          case "none" -> "";
          case "author" -> metadata.text(Metadata.Field.AUTHOR);
          case "title" -> title.isEmpty() ? own : title;
          default -> own.isEmpty() ? title : own;
        });
  }

  public String of(Block.Heading section) {
    return page.runningHead(lineOf(section));
  }

  public TextArea area() {
    return TextArea.of(page)
        .atSize(page.ems("head.size"))
        .themed("head.style")
        .aligned(Alignment.CENTER);
  }

  /** Returns the area of a page number. */
  public TextArea numberArea() {
    return TextArea.of(page)
        .atSize(page.ems("head.size"))
        .themed("head.number-style")
        .aligned(Alignment.CENTER);
  }

  private static String lineOf(Block.Heading heading) {
    String numeral = heading.symbol().numeral();
    return (numeral.isEmpty() ? "" : numeral + "\u00a0\u00a0") + PlainText.of(heading.children());
  }
}
