package dev.markup.write.book.pdf;

import dev.markup.book.style.Length;
import dev.markup.book.style.TextStyle;
import dev.markup.schema.Effect;
import dev.markup.text.Languages;
import dev.markup.tree.Range;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;

/**
 * Replaces the text in a formula's SVG, which is what MathJax's font lacks, with outlines from the
 * book's fonts.
 */
final class FormulaLetters {
  private static final Pattern TEXT = Pattern.compile("<text([^>]*)>([^<]*)</text>");

  /**
   * The size of such text in the SVG's units, and the room that MathJax leaves for a column of it.
   */
  private static final double SIZE = 884;

  private static final double COLUMN = 600;
  private static final double WIDE_COLUMN = 1000;

  private FormulaLetters() {}

  static String outlined(String svg, Fonts fonts, Range range) {
    return svg.contains("<text")
        ? TEXT.matcher(svg)
            .replaceAll(text -> Matcher.quoteReplacement(pathsOf(text, fonts, range)))
        : svg;
  }

  private static String pathsOf(MatchResult text, Fonts fonts, Range range) {
    TextStyle style =
        (text.group(1).contains("\"bold\"") ? TextStyle.of(Effect.BOLD) : TextStyle.NONE)
            .within(
                text.group(1).contains("\"italic\"")
                    ? TextStyle.of(Effect.ITALIC)
                    : TextStyle.NONE);
    StringBuilder paths = new StringBuilder();
    double width = 0;
    double room = 0;
    for (int character : Parser.unescapeEntities(text.group(2), false).codePoints().toArray()) {
      Typeface.Glyph glyph = fonts.glyphOf(character, style, range);
      paths.append(
          "<path transform=\"translate(%s,0)\" d=\"%s\"></path>"
              .formatted(Length.decimal(width), dataOf(glyph)));
      width += glyph.width() * SIZE;
      room += Languages.isUnspaced(character) ? WIDE_COLUMN : COLUMN;
    }
    return "<g%s><g transform=\"scale(%s,-1)\">%s</g></g>"
        .formatted(text.group(1), Length.decimal(Math.min(1, room / Math.max(1, width))), paths);
  }

  private static String dataOf(Typeface.Glyph glyph) {
    StringBuilder data = new StringBuilder();
    double[] points = new double[6];
    for (PathIterator path =
            glyph.outline().getPathIterator(AffineTransform.getScaleInstance(SIZE, SIZE));
        !path.isDone();
        path.next()) {
      int kind = path.currentSegment(points);
      data.append("MLQCZ".charAt(kind));
      Arrays.stream(points, 0, kind == PathIterator.SEG_CLOSE ? 0 : 2 * Math.max(1, kind))
          .forEach(value -> data.append(Math.round(value)).append(' '));
    }
    return data.toString();
  }
}
