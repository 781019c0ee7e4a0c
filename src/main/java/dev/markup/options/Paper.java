package dev.markup.options;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The size of a page of PDF, LaTeX or RTF. Instances are immutable. */
public final class Paper {
  private static final double POINTS_PER_INCH = 72;
  private static final Map<String, String> NAMED =
      Map.of(
          "a4", "210x297mm",
          "a5", "148x210mm",
          "b5", "176x250mm",
          "letter", "8.5x11in",
          "legal", "8.5x14in");

  /** The default. */
  public static final Paper A4 = new Paper(210 / 25.4, 297 / 25.4);

  private final double width;
  private final double height;

  private Paper(double inchesWide, double inchesHigh) {
    this.width = inchesWide * POINTS_PER_INCH;
    this.height = inchesHigh * POINTS_PER_INCH;
  }

  /**
   * Returns {@code a4}, {@code a5}, {@code b5}, {@code letter} or {@code legal}, or a size such as
   * {@code 6x9in} or {@code 130x200mm}.
   *
   * @throws IllegalArgumentException if the text is none of those, or a side is not 4 to 22 inches
   */
  public static Paper of(String size) {
    String name = size.toLowerCase(Locale.ROOT).replace(" ", "");
    Matcher sides =
        Pattern.compile("(\\d+(?:\\.\\d+)?)x(\\d+(?:\\.\\d+)?)(mm|in)")
            .matcher(NAMED.getOrDefault(name, name));
    if (!sides.matches()) {
      throw new IllegalArgumentException(
          "there is no paper '"
              + size
              + "'; use a4, a5, b5, letter, legal, or a size such as 6x9in or 130x200mm");
    }
    double perInch = sides.group(3).equals("mm") ? 25.4 : 1;
    double wide = Double.parseDouble(sides.group(1)) / perInch;
    double high = Double.parseDouble(sides.group(2)) / perInch;
    if (Math.min(wide, high) < 4 || Math.max(wide, high) > 22) {
      throw new IllegalArgumentException(
          "each side of the paper must be 4 to 22 inches (102 to 558 mm)");
    }
    return new Paper(wide, high);
  }

  /** Returns the width in points, of which an inch has 72. */
  public double widthInPoints() {
    return width;
  }

  /** Returns the height in points. */
  public double heightInPoints() {
    return height;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Paper that && width == that.width && height == that.height;
  }

  @Override
  public int hashCode() {
    return Objects.hash(width, height);
  }

  /** Returns the size in the form that {@link #of} reads, to a thousandth of an inch. */
  @Override
  public String toString() {
    return String.format(
        Locale.ROOT, "%.3fx%.3fin", width / POINTS_PER_INCH, height / POINTS_PER_INCH);
  }
}
