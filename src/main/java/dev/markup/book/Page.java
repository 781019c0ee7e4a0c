package dev.markup.book;

import dev.markup.book.image.Image;
import java.util.List;

/** The layout that the formats with pages share, in points. */
public record Page(double width, double height) {
  /** How deep blocks are indented at most, in steps. Deeper ones would leave no room for text. */
  public static final int MOST_STEPS = 6;

  private static final int MUCH_CREDIT = 140;
  private static final double NARROW = 470;
  private static final double EMS_IN_A_LINE = 33;
  private static final double[] HEADING_SCALES = {1.9, 1.35, 1.15, 1};

  /** A width and a height. */
  public record Size(double width, double height) {}

  /** Returns the layout of a book's pages. */
  public static Page of(Book book) {
    return new Page(
        book.options().paper().widthInPoints(), book.options().paper().heightInPoints());
  }

  /** Returns the size of the text's type. */
  public double typeSize() {
    return width < NARROW ? 10.5 : 12;
  }

  /** Returns how much larger a header's type is than the text's. */
  public double headingScale(int level) {
    return HEADING_SCALES[Math.min(level, HEADING_SCALES.length) - 1];
  }

  /** Returns the length of a line, which is kept short enough to read. */
  public double measure() {
    return Math.min(width * 0.77, typeSize() * EMS_IN_A_LINE);
  }

  /** Returns the margin on the left and on the right. */
  public double sideMargin() {
    return (width - measure()) / 2;
  }

  /** Returns the margin above and below the text. */
  public double endMargin() {
    return Math.max(height * 0.11, typeSize() * 4.5);
  }

  /** Returns the height between the margins. */
  public double textHeight() {
    return height - 2 * endMargin();
  }

  /** Returns a title that is short enough to head a page beside its number. */
  public String runningHead(String title) {
    int most = (int) (measure() / (typeSize() * Columns.CHARACTER)) - 5;
    return title.codePointCount(0, title.length()) <= most
        ? title
        : title.substring(0, title.offsetByCodePoints(0, most - 1)).stripTrailing() + "…";
  }

  /** Returns the space above a title page's lines, which is less if they say much. */
  public double titleDrop(List<Metadata.Credit> credits) {
    int length = credits.stream().mapToInt(credit -> credit.words().text().length()).sum();
    return height / (length > MUCH_CREDIT ? 24 : 6);
  }

  /** Returns one step of indentation. */
  public double step() {
    return Math.min(typeSize() * 1.8, measure() / (MOST_STEPS * 2.5));
  }

  /** Returns the size at which a picture shows: as given or else its own, shrunk to fit. */
  public Size fit(Inline.Frame frame, Image image, double room) {
    double headroom = textHeight() * 0.8;
    double wide = image.width() * Extent.POINTS_PER_PIXEL;
    double high = image.height() * Extent.POINTS_PER_PIXEL;
    double across = frame.width() == null ? 0 : frame.width().points(room) / wide;
    double down = frame.height() == null ? across : frame.height().points(headroom) / high;
    if (down > 0) {
      wide *= across > 0 ? across : down;
      high *= down;
    }
    double shrink = Math.min(1, Math.min(room / wide, headroom / high));
    return new Size(Math.max(1, wide * shrink), Math.max(1, high * shrink));
  }
}
