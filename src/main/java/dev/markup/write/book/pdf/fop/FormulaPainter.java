package dev.markup.write.book.pdf.fop;

import dev.markup.text.Colors;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.batik.parser.AWTPathProducer;
import org.apache.batik.parser.AWTTransformProducer;
import org.apache.fop.pdf.PDFArray;
import org.apache.fop.pdf.PDFFilterList;
import org.apache.fop.pdf.PDFFormXObject;
import org.apache.fop.pdf.PDFStream;
import org.apache.fop.render.pdf.PDFContentGenerator;
import org.apache.xmlgraphics.util.DoubleFormatUtil;

/**
 * Converts the few elements that MathJax's SVG has to operators of PDF. Each glyph is stored once,
 * as a form.
 */
final class FormulaPainter {
  private final Map<String, String> formByPath = new HashMap<>();
  private final Map<String, AffineTransform> transforms = new HashMap<>();

  /** What an element takes from those around it. */
  private record State(AffineTransform transform, String color, String clip) {}

  void paint(String svg, Rectangle2D area, PDFContentGenerator page) {
    StringBuilder out = new StringBuilder();
    Deque<State> open = new ArrayDeque<>();
    for (int start = 0, end; start < svg.length(); start = end + 1) {
      end = svg.indexOf('>', start);
      if (svg.charAt(start + 1) == '/') {
        open.pop();
        continue;
      }
      // No value has a quotation mark, so the pieces are names and values in turn.
      String[] pieces = svg.substring(start + 1, end).split("\"", -1);
      Map<String, String> attributes = new HashMap<>();
      for (int i = 0; i + 1 < pieces.length; i += 2) {
        attributes.put(
            pieces[i].substring(pieces[i].lastIndexOf(' ') + 1, pieces[i].length() - 1),
            pieces[i + 1]);
      }
      State state =
          open.isEmpty()
              ? new State(viewport(attributes, area), "", "")
              : inside(open.element(), attributes);
      open.push(state);
      String shape = shapeOf(pieces[0], attributes, page);
      if (!shape.isEmpty()) {
        out.append("q ")
            .append(state.clip)
            .append(state.color)
            .append(matrix(state.transform))
            .append(shape)
            .append(" Q\n");
      }
    }
    page.add(out.toString());
  }

  private State inside(State outer, Map<String, String> attributes) {
    AffineTransform transform = new AffineTransform(outer.transform);
    String clip = outer.clip;
    if (attributes.containsKey("transform")) {
      transform.concatenate(
          transforms.computeIfAbsent(
              attributes.get("transform"), AWTTransformProducer::createAffineTransform));
    }
    if (attributes.containsKey("viewBox")) {
      clip += outline(transform.createTransformedShape(boxOf(attributes))) + "W n ";
      transform.concatenate(viewport(attributes, boxOf(attributes)));
    }
    String color =
        Optional.ofNullable(attributes.get("fill"))
            .flatMap(Colors::parse)
            .map(
                rgb ->
                    numbers(Colors.channels(rgb).mapToDouble(channel -> channel / 255.0).toArray()))
            .map(rgb -> rgb + "rg " + rgb + "RG ")
            .orElse(outer.color);
    return new State(transform, color, clip);
  }

  private static AffineTransform viewport(Map<String, String> attributes, Rectangle2D area) {
    double[] box =
        Stream.of(attributes.getOrDefault("viewBox", "").split(" ", -1))
            .mapToDouble(Double::parseDouble)
            .toArray();
    AffineTransform transform = AffineTransform.getTranslateInstance(area.getX(), area.getY());
    transform.scale(area.getWidth() / box[2], area.getHeight() / box[3]);
    transform.translate(-box[0], -box[1]);
    return transform;
  }

  private String shapeOf(String start, Map<String, String> attributes, PDFContentGenerator page) {
    String path = attributes.getOrDefault("d", "");
    if (!path.isEmpty()) {
      return formByPath.computeIfAbsent(path, any -> formOf(path, page));
    } else if (start.startsWith("line")) {
      double[] ends = values(attributes, "x1", "y1", "x2", "y2");
      return stroked(new Line2D.Double(ends[0], ends[1], ends[2], ends[3]), attributes);
    } else if (start.startsWith("rect")) {
      return "none".equals(attributes.get("fill"))
          ? stroked(boxOf(attributes), attributes)
          : outline(boxOf(attributes)) + "f";
    }
    return "";
  }

  private static String stroked(Shape shape, Map<String, String> attributes) {
    return numbers(values(attributes, "stroke-width")) + "w " + outline(shape) + "S";
  }

  private static String formOf(String path, PDFContentGenerator page) {
    try {
      Shape glyph = AWTPathProducer.createShape(new StringReader(path), PathIterator.WIND_NON_ZERO);
      PDFStream content =
          page.getDocument().getFactory().makeStream(PDFFilterList.CONTENT_FILTER, false);
      content.add(outline(glyph) + "f");
      PDFFormXObject form =
          page.getDocument().addFormXObject(page.getResourceContext(), content, null, path);
      // FOP's setBBox would write the width and the height, where PDF has the second corner.
      Rectangle box = glyph.getBounds();
      form.put(
          "BBox",
          new PDFArray(
              form, new double[] {box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()}));
      return form.getName() + " Do";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String outline(Shape shape) {
    StringBuilder out = new StringBuilder();
    double[] to = new double[6];
    double[] from = {0, 0};
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      int kind = path.currentSegment(to);
      out.append(
          switch (kind) {
            case PathIterator.SEG_MOVETO -> numbers(to[0], to[1]) + "m ";
            case PathIterator.SEG_LINETO -> numbers(to[0], to[1]) + "l ";
            case PathIterator.SEG_QUADTO ->
                numbers(
                        (from[0] + 2 * to[0]) / 3,
                        (from[1] + 2 * to[1]) / 3,
                        (to[2] + 2 * to[0]) / 3,
                        (to[3] + 2 * to[1]) / 3,
                        to[2],
                        to[3])
                    + "c ";
            case PathIterator.SEG_CUBICTO -> numbers(to) + "c ";
            default -> "h ";
          });
      int last = kind == PathIterator.SEG_QUADTO ? 2 : kind == PathIterator.SEG_CUBICTO ? 4 : 0;
      from = new double[] {to[last], to[last + 1]};
    }
    return out.toString();
  }

  private static Rectangle2D boxOf(Map<String, String> attributes) {
    double[] box = values(attributes, "x", "y", "width", "height");
    return new Rectangle2D.Double(box[0], box[1], box[2], box[3]);
  }

  private static String matrix(AffineTransform transform) {
    double[] matrix = new double[6];
    transform.getMatrix(matrix);
    return numbers(matrix) + "cm ";
  }

  private static double[] values(Map<String, String> attributes, String... names) {
    return Stream.of(names)
        .mapToDouble(name -> Double.parseDouble(attributes.getOrDefault(name, "0")))
        .toArray();
  }

  @SuppressWarnings("JdkObsolete")
  private static String numbers(double... values) {
    StringBuffer out = new StringBuffer();
    for (double value : values) {
      DoubleFormatUtil.formatDoubleFast(Double.isFinite(value) ? value : 0, 5, 8, out);
      out.append(' ');
    }
    return out.toString();
  }
}
