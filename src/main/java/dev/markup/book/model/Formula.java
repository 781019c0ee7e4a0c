package dev.markup.book.model;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A formula that is known to be right, in the notation of each format.
 *
 * @param source its TeX as it was written
 * @param text its symbols in a row, for bookmarks and running heads
 * @param mathml with nothing but maths in it
 * @param latex with nothing but maths in it
 * @param definitions the LaTeX that defines the macros that it uses
 * @param drawing null unless the format needs one
 */
public record Formula(
    String source,
    Supplier<String> text,
    Supplier<String> mathml,
    String latex,
    List<String> definitions,
    @Nullable Drawing drawing) {
  /**
   * An SVG in the colour {@code currentColor}, and its size in ems.
   *
   * @param depth how much of its height is below the baseline
   */
  public record Drawing(String svg, double width, double height, double depth) {
    /** Returns the SVG in a colour, or in black if that is empty. */
    public String inColor(String color) {
      return svg.replace("currentColor", color.isEmpty() ? "black" : color);
    }
  }
}
