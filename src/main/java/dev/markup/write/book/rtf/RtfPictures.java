package dev.markup.write.book.rtf;

import dev.markup.book.image.Image;
import dev.markup.book.image.Images;
import dev.markup.book.image.Orientation;
import dev.markup.book.model.Attributes;
import dev.markup.book.model.Book;
import dev.markup.book.model.Inline;
import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.layout.FormulaSize;
import dev.markup.layout.PictureSize;
import dev.markup.report.Reporter;
import dev.markup.tree.Range;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Writes pictures. RTF cannot refer to one that it already has, so many repeats get smaller copies.
 */
final class RtfPictures {
  private static final int BYTES_IN_A_LINE = 64;

  /** What all the repeats of one image may take, unless each is already small. */
  private static final long MAX_REPEATED_BYTES = 2_000_000;

  private static final long SMALL_COPY = 2_000;
  private static final double FORMULA_PIXELS_PER_POINT = 5;
  private static final double SHARP_PIXELS_PER_POINT = 2;

  private final Book book;
  private final Reporter reporter;
  private final Set<Image> written = new HashSet<>();
  private final Set<Image> reported = new HashSet<>();
  private final Map<Image, Optional<Images.Reduced>> copies = new HashMap<>();
  private final Map<Image, Optional<byte[]>> mirrorImages = new HashMap<>();

  RtfPictures(Book book, Reporter reporter) {
    this.book = book;
    this.reporter = reporter;
  }

  void write(Inline.Picture picture, PictureSize size, RtfWriter out) {
    Image original = Objects.requireNonNull(picture.image());
    Image image = written.add(original) ? original : repeat(original, size, picture.range());
    Orientation orientation = image.orientation();
    // LibreOffice cannot both mirror and rotate a picture.
    Optional<byte[]> mirrored =
        orientation.isMirrored() && orientation.degrees() != 0
            ? mirrorImages.computeIfAbsent(image, RtfPictures::mirrored)
            : Optional.empty();
    out.code("{\\pict{\\*\\picprop" + property("wzDescription", RtfWriter.escaped(picture.alt())));
    if (!orientation.equals(Orientation.UPRIGHT)) {
      out.code(
          property("shapeType", 75)
              + property("fFlipH", orientation.isMirrored() && mirrored.isEmpty() ? 1 : 0)
              + property("rotation", orientation.degrees() << 16));
    }
    out.code(image.kind() == Image.Kind.JPEG ? "}\\jpegblip" : "}\\pngblip")
        .code("\\picw" + Math.round(orientation.turnedWidth(image.width(), image.height())))
        .code("\\pich" + Math.round(orientation.turnedHeight(image.width(), image.height())))
        .code("\\picwgoal" + RtfWriter.twips(orientation.turnedWidth(size.width(), size.height())))
        .code(
            "\\pichgoal" + RtfWriter.twips(orientation.turnedHeight(size.width(), size.height())));
    byte[] bytes = mirrored.orElseGet(image::bytesWithoutGeometry);
    for (int start = 0; start < bytes.length; start += BYTES_IN_A_LINE) {
      out.code("\n")
          .code(
              HexFormat.of()
                  .formatHex(bytes, start, Math.min(bytes.length, start + BYTES_IN_A_LINE)));
    }
    out.code("}");
  }

  /** A formula is lowered by its depth, and has its source as its description. */
  void write(Inline.Maths maths, String svg, FormulaSize size, RtfWriter out) {
    if (size.isBlank()) {
      out.code(" ");
      return;
    }
    try {
      Image image =
          Images.ofFormula(
              svg,
              (int) Math.ceil(size.width() * FORMULA_PIXELS_PER_POINT),
              (int) Math.ceil(size.height() * FORMULA_PIXELS_PER_POINT));
      out.code("{\\dn" + Math.max(0, Math.round(2 * size.depth())) + " ");
      write(
          new Inline.Picture(
              Attributes.NONE,
              "img",
              "",
              image,
              maths.formula().source(),
              new Inline.Picture.Size(null, null),
              maths.range()),
          new PictureSize(size.width(), size.height()),
          out);
      out.code("}");
    } catch (IOException e) {
      reporter.report(
          Diagnostic.of(
              Code.BAD_FORMULA,
              "this formula is printed as its source: " + e.getMessage(),
              "",
              maths.range()));
      out.code(RtfWriter.escaped(maths.formula().source()));
    }
  }

  private Image repeat(Image image, PictureSize size, Range range) {
    Images.Reduced copy = copies.computeIfAbsent(image, this::reduced).orElse(null);
    if (copy != null
        && copy.longerSide() < Math.max(size.width(), size.height()) * SHARP_PIXELS_PER_POINT
        && reported.add(image)) {
      reporter.report(
          Diagnostic.of(
              Code.UNEMBEDDED_MEDIA,
              "RTF stores an image again for each use, so this one has a lower resolution, here and later",
              "use a smaller file, or use it less often",
              range));
    }
    return copy == null ? image : copy.image();
  }

  private Optional<Images.Reduced> reduced(Image image) {
    long room = Math.max(SMALL_COPY, MAX_REPEATED_BYTES / Math.max(1, book.usesOf(image) - 1));
    try {
      return image.bytes().length <= room || book.usesOf(image) <= 2
          ? Optional.empty()
          : Optional.of(Images.reduce(image, room, Integer.MAX_VALUE));
    } catch (IOException cannotBeDecoded) {
      return Optional.empty();
    }
  }

  private static Optional<byte[]> mirrored(Image image) {
    try {
      return Optional.of(Images.mirrored(image));
    } catch (IOException cannotBeDecoded) {
      return Optional.empty();
    }
  }

  private static String property(String name, Object value) {
    return "{\\sp{\\sn " + name + "}{\\sv " + value + "}}";
  }
}
