package dev.markup.layout;

import dev.markup.book.model.Block;
import dev.markup.book.model.Book;
import dev.markup.book.model.CodeLine;
import dev.markup.book.model.PlainText;
import dev.markup.book.theme.Theme;
import java.util.List;

/** The geometry of a page, in points. */
public final class Page {
  /** Blocks are indented at most this many times. Deeper ones would leave no room for text. */
  static final int MAX_DEPTH = 6;

  private static final double MIN_TEXT_SHARE = 0.5;

  private final Theme theme;
  private final double width;
  private final double height;
  private final double fontSize;
  private final Writing writing;
  private final double textWidth;
  private final double innerMargin;
  private final double indent;
  private final double listingScale;

  public Page(Book book) {
    this.theme = book.theme();
    this.writing =
        new Writing(
            book.metadata().language(), !book.isClassic() && book.metadata().isRightToLeft());
    this.width = book.options().paper().widthInPoints();
    this.height = book.options().paper().heightInPoints();
    this.fontSize =
        theme.number(
            width < theme.number("page.narrow-width")
                ? theme.nearest("text.narrow-size", "text.size")
                : "text.size");
    double spare =
        width - Math.min(width * theme.number("page.max-text-width"), ems("text.line-length"));
    double innerShare = isTwoSided() ? theme.number("page.inner-share") : 0.5;
    double inner = theme.length("page.inner-margin").orElse(spare * innerShare);
    double outer = theme.length("page.outer-margin").orElse(spare * (1 - innerShare));
    // Margins that would leave too little for the text shrink.
    double scale = Math.min(1, Math.max(spare, width * (1 - MIN_TEXT_SHARE)) / (inner + outer));
    this.innerMargin = inner * scale;
    this.textWidth = width - (inner + outer) * scale;
    this.indent = Math.min(ems("text.indent"), textWidth / (MAX_DEPTH * 2.5));
    this.listingScale = listingScaleFor(book.listings());
  }

  /**
   * Listings shrink a little to fit the book's longest line, leaving out those that wrap anyway.
   */
  private double listingScaleFor(List<Block.Verbatim> listings) {
    double columns =
        (textWidth - indent * theme.number("listing.indent") - 2 * ems("listing.padding"))
            / (fontSize * TextWidth.MONOSPACE);
    return listings.stream()
        .map(Block.Verbatim::lines)
        .flatMapToDouble(
            lines ->
                lines.stream()
                    .mapToDouble(
                        line ->
                            columns
                                / (CodeLine.gutterOf(lines)
                                    + line.withoutTabs().text().length()
                                    + 3)))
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
    return height - topMargin() - bottomMargin();
  }

  /** Returns the margin at the spine, or on a one-sided page at the left. */
  public double innerMargin() {
    return innerMargin;
  }

  public double outerMargin() {
    return width - textWidth - innerMargin;
  }

  public boolean isTwoSided() {
    return theme.isOn("page.two-sided");
  }

  /** Returns whether each chapter starts on a right-hand page. */
  public boolean startsAtRight() {
    return isTwoSided() && theme.is("chapter.start", "right-page");
  }

  /** Returns the language and the direction of the main text. */
  public Writing writing() {
    return writing;
  }

  public double topMargin() {
    return verticalMargin("page.top-margin");
  }

  public double bottomMargin() {
    return verticalMargin("page.bottom-margin");
  }

  /** It has room for a running head or a page number. */
  private double verticalMargin(String key) {
    double wanted =
        theme
            .length(key)
            .orElse(
                Math.max(
                    height * theme.number("page.vertical-margin"),
                    ems("page.min-vertical-margin")));
    double needed =
        Math.max(ems("page.header-gap"), ems("page.footer-gap")) + 1.5 * ems("head.size");
    return Math.min(Math.max(wanted, needed), height * (1 - MIN_TEXT_SHARE) / 2);
  }

  /** Returns one step of indentation. */
  double indent() {
    return indent;
  }

  /** Shortens a title to fit at the top of a page, beside the page number. */
  public String runningHead(String title) {
    String head =
        PlainText.shortened(title, (int) (textWidth / (fontSize * TextWidth.CHARACTER)) - 5);
    int space = head.lastIndexOf(' ');
    return theme.isDesigned() && !head.equals(title) && space > head.length() / 2
        ? head.substring(0, space) + "…"
        : head;
  }
}
