package dev.markup.layout;

import dev.markup.book.model.Block;
import dev.markup.book.model.Book;
import dev.markup.book.model.Metadata;
import dev.markup.book.model.PlainText;
import java.util.List;

/** The geometry of a page, in points. */
public final class Page {
  /** Blocks are indented at most this many times. Deeper ones would leave no room for text. */
  static final int MAX_DEPTH = 6;

  private static final int LONG_TITLE_PAGE = 140;

  private final Theme theme;
  private final double width;
  private final double height;
  private final double fontSize;
  private final double textWidth;
  private final double indent;
  private final double listingScale;

  public Page(Book book, Theme theme) {
    this.theme = theme;
    this.width = book.options().paper().widthInPoints();
    this.height = book.options().paper().heightInPoints();
    this.fontSize =
        theme.number(width < theme.number("page.narrow-width") ? "text.narrow-size" : "text.size");
    this.textWidth = Math.min(width * theme.number("page.max-text-width"), ems("text.line-length"));
    this.indent = Math.min(ems("text.indent"), textWidth / (MAX_DEPTH * 2.5));
    this.listingScale = listingScaleFor(book.listings());
  }

  /**
   * Listings shrink a little to fit the book's longest line, leaving out those that wrap anyway.
   */
  private double listingScaleFor(List<Block.Verbatim> listings) {
    double columns =
        (textWidth - indent * theme.number("listing.indent")) / (fontSize * TextWidth.MONOSPACE);
    return listings.stream()
        .flatMap(listing -> listing.lines().stream())
        .mapToDouble(line -> columns / (line.length() + 3))
        .filter(scale -> scale >= theme.number("listing.min-size"))
        .reduce(theme.number("listing.size"), Math::min);
  }

  double listingScale() {
    return listingScale;
  }

  public Theme theme() {
    return theme;
  }

  public double width() {
    return width;
  }

  public double height() {
    return height;
  }

  /** Returns the font size of the main text. */
  public double fontSize() {
    return fontSize;
  }

  /** Returns a length of the theme, in ems of the main text. */
  public double ems(String key) {
    return fontSize * theme.number(key);
  }

  public double textWidth() {
    return textWidth;
  }

  public double textHeight() {
    return height - 2 * verticalMargin();
  }

  public double sideMargin() {
    return (width - textWidth) / 2;
  }

  public double verticalMargin() {
    return Math.max(height * theme.number("page.vertical-margin"), ems("page.min-vertical-margin"));
  }

  /** Returns one step of indentation. */
  double indent() {
    return indent;
  }

  /** Shortens a title to fit at the top of a page, beside the page number. */
  public String runningHead(String title) {
    return PlainText.shortened(title, (int) (textWidth / (fontSize * TextWidth.CHARACTER)) - 5);
  }

  /** Returns the space at the top of a title page, which is less if it has much text. */
  public double spaceAboveTitle(List<Metadata.TitleLine> lines) {
    int length = lines.stream().mapToInt(line -> line.text().text().length()).sum();
    return height / (length > LONG_TITLE_PAGE ? 24 : 6);
  }

  /** Returns the space above a line of the title page, in ems of the main text. */
  public double emsAbove(Metadata.TitleLine line) {
    return theme.number(line.field().key() + ".space-above");
  }
}
