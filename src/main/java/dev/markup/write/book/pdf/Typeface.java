package dev.markup.write.book.pdf;

import dev.markup.book.style.BundledFont;
import dev.markup.book.style.FontFiles;
import dev.markup.book.style.TextStyle;
import dev.markup.schema.Effect;
import dev.markup.write.book.pdf.fop.FopResources;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.HorizontalMetricsTable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** A family of fonts, and the characters that it has. Its files are read when first needed. */
final class Typeface {
  private static final int NO_EMBEDDING = 2;
  private static final int FACES = 4;

  private final List<String> names;
  private final List<Supplier<InputStream>> files;
  private final boolean isWritersOwn;
  private final List<byte[]> ownFiles = new ArrayList<>();
  private final Map<Integer, TrueTypeFont> outlines = new HashMap<>();
  private final Metrics[] metrics = new Metrics[FACES];

  private record Metrics(CmapLookup characters, HorizontalMetricsTable widths, int unitsPerEm) {}

  /** The shape of a character and its width, in ems, with y growing upwards. */
  record Glyph(Shape outline, double width) {}

  private Typeface(List<String> names, List<Supplier<InputStream>> files, boolean isWritersOwn) {
    this.names = names;
    this.files = files;
    this.isWritersOwn = isWritersOwn;
  }

  /** SVG asks for the font by its family, and the book by the first of the other names, if any. */
  static Typeface bundled(BundledFont font, List<String> otherNames) {
    return new Typeface(
        Stream.concat(otherNames.stream(), Stream.of(font.family())).toList(),
        IntStream.range(0, FACES)
            .<Supplier<InputStream>>mapToObj(face -> () -> font.open(face))
            .toList(),
        false);
  }

  /** Returns a family that has one regular font for all four. */
  static Typeface regular(String name, BundledFont font) {
    return new Typeface(List.of(name), Collections.nCopies(FACES, () -> font.open(0)), false);
  }

  /**
   * Takes the files of the four fonts, which may be the same.
   *
   * @throws IOException with the reason, if FOP could not embed them
   */
  static Typeface of(List<String> names, List<byte[]> faces) throws IOException {
    IdentityHashMap<byte[], Supplier<InputStream>> opened = new IdentityHashMap<>();
    for (byte[] file : faces) {
      FontFiles.check(file);
      opened.putIfAbsent(file, () -> new ByteArrayInputStream(file));
    }
    Typeface typeface = new Typeface(names, faces.stream().map(opened::get).toList(), true);
    faces.stream().distinct().forEach(typeface.ownFiles::add);
    try {
      for (int face = 0; face < FACES; face++) {
        typeface.load(face);
      }
    } catch (IOException | RuntimeException e) {
      throw new IOException("it is not a TrueType font that allows embedding", e);
    }
    return typeface;
  }

  /** Returns the index of the font that a style takes. */
  static int faceOf(TextStyle style) {
    return (style.has(Effect.BOLD) ? 1 : 0) + (style.has(Effect.ITALIC) ? 2 : 0);
  }

  /** Returns the same fonts under another name, which FOP embeds apart from these. */
  Typeface copy(String name) {
    return new Typeface(List.of(name), files, isWritersOwn);
  }

  String name() {
    return names.get(0);
  }

  boolean isWritersOwn() {
    return isWritersOwn;
  }

  boolean has(int character, int face) {
    return metricsOf(face).characters.getGlyphId(character) != 0;
  }

  /** Returns the width of text in ems, without kerning. */
  double widthOf(String text, int face) {
    Metrics font = metricsOf(face);
    return text.codePoints()
            .map(c -> font.widths.getAdvanceWidth(font.characters.getGlyphId(c)))
            .sum()
        / (double) font.unitsPerEm;
  }

  /**
   * Returns the family's entries for FOP's configuration. A face that the writer's font lacks is
   * simulated.
   */
  String configuration(FopResources offers) {
    ownFiles.forEach(offers::dependOn);
    Map<List<Integer>, StringBuilder> triplets = new LinkedHashMap<>();
    for (int face = 0; face < FACES; face++) {
      int file = files.indexOf(files.get(face));
      for (String name : names) {
        triplets
            .computeIfAbsent(
                List.of(file, isWritersOwn && file == 0 ? 1 : 0), any -> new StringBuilder())
            .append(
                "<font-triplet name='%s' style='%s' weight='%s'/>"
                    .formatted(
                        name, face < 2 ? "normal" : "italic", face % 2 == 0 ? "normal" : "bold"));
      }
    }
    StringBuilder xml = new StringBuilder();
    // Code must show each character as it is, so it gets no ligatures.
    triplets.forEach(
        (font, uses) ->
            xml.append(
                "<font kerning='yes' advanced='%s' simulate-style='%s' embed-url='%s'>%s</font>"
                    .formatted(
                        !names.contains("monospace"),
                        font.get(1) == 1,
                        offers.offer(
                            name().replace(' ', '-') + font.get(0) + ".ttf",
                            files.get(font.get(0))),
                        uses)));
    return xml.toString();
  }

  private Metrics metricsOf(int face) {
    try {
      return metrics[face] == null ? load(face) : metrics[face];
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Metrics load(int face) throws IOException {
    int first = files.indexOf(files.get(face));
    if (metrics[first] == null) {
      try (InputStream bytes = files.get(first).get();
          TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(bytes))) {
        if (font.getOS2Windows() != null && font.getOS2Windows().getFsType() == NO_EMBEDDING) {
          throw new IOException("its licence forbids embedding");
        }
        metrics[first] =
            new Metrics(
                font.getUnicodeCmapLookup(), font.getHorizontalMetrics(), font.getUnitsPerEm());
      }
    }
    metrics[face] = metrics[first];
    return metrics[face];
  }

  Glyph glyphOf(int character, int face) {
    Metrics font = metricsOf(face);
    try {
      GlyphData glyph = outlinesOf(face).getGlyph().getGlyph(font.characters.getGlyphId(character));
      return new Glyph(
          AffineTransform.getScaleInstance(1.0 / font.unitsPerEm, 1.0 / font.unitsPerEm)
              .createTransformedShape(glyph == null ? new Path2D.Double() : glyph.getPath()),
          widthOf(Character.toString(character), face));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The whole font is kept only for the few books that need its outlines. */
  private TrueTypeFont outlinesOf(int face) throws IOException {
    if (!outlines.containsKey(face)) {
      try (InputStream bytes = files.get(face).get()) {
        outlines.put(face, new TTFParser().parse(new RandomAccessReadBuffer(bytes)));
      }
    }
    return Objects.requireNonNull(outlines.get(face));
  }
}
