package dev.markup.layout;

import dev.markup.book.model.Book;
import dev.markup.book.model.Metadata;
import dev.markup.book.model.TitlePage;
import dev.markup.book.style.Alignment;
import dev.markup.book.style.TextStyle;
import dev.markup.schema.Effect;
import java.util.List;

/** The place and the style of the lines of a title page, a copyright page or a dedication. */
public record TitleLayout(TitlePage content, Page page, boolean isOwnPage) {
  private static final int LONG_TITLE_PAGE = 140;

  /** Returns the layouts of a book's, in order. */
  public static List<TitleLayout> of(Book book, Page page) {
    return book.titlePages().stream()
        .map(content -> new TitleLayout(content, page, book.hasOwnTitlePage()))
        .toList();
  }

  /** Returns whether it starts on a right-hand page. The copyright is on the back of the title. */
  public boolean startsAtRight() {
    return content.kind() != TitlePage.Kind.COPYRIGHT && page.startsAtRight();
  }

  /** Returns the space at the top of the page, which is less if it has much text. */
  public double spaceAbove() {
    int length = content.lines().stream().mapToInt(line -> line.text().text().length()).sum();
    if (!isOwnPage) {
      return 0;
    }
    if (content.kind() == TitlePage.Kind.COPYRIGHT) {
      double lines =
          3 * content.lines().size()
              + length * page.fontSize() * TextWidth.CHARACTER / page.textWidth();
      return Math.max(0, page.textHeight() - lines * page.ems("text.line-height"));
    }
    return page.height() / (length > LONG_TITLE_PAGE ? 24 : 6);
  }

  /** Returns the space above a line, in ems of the main text. */
  public double emsAbove(Metadata.TitleLine line) {
    int index = content.lines().indexOf(line);
    if (index > 0
        && content.lines().get(index - 1).field() == line.field()
        && page.theme().isDesigned()) {
      return 0.4;
    }
    return content.kind() == TitlePage.Kind.TITLE
        ? page.theme().number("title-page." + line.field().key() + "-space")
        : 1;
  }

  public TextArea areaOf(Metadata.TitleLine line) {
    TextArea text = TextArea.of(page);
    if (content.kind() == TitlePage.Kind.COPYRIGHT) {
      return TextArea.ofNotes(page).ragged();
    }
    TextArea aligned = text.aligned(page.theme().alignment("title-page.align"));
    return switch (line.field()) {
      case TITLE ->
          aligned
              .themed("title-page.title-style")
              .atSize(
                  text.ems(line.isLong() ? "title-page.long-title-size" : "title-page.title-size"));
      case SUBTITLE ->
          aligned.themed("title-page.subtitle-style").atSize(text.ems("title-page.subtitle-size"));
      case AUTHOR ->
          aligned.themed("title-page.author-style").atSize(text.ems("title-page.author-size"));
      case DEDICATION -> text.aligned(Alignment.CENTER).styled(TextStyle.of(Effect.ITALIC));
      default -> aligned;
    };
  }
}
