package dev.markup.book;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.markup.options.BookOptions;
import dev.markup.tree.Element;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;

/** Turns outputs into pixels, and compares those. */
final class Pictures {
  static final Path FOLDER = Path.of("src/test/resources/images");

  private Pictures() {}

  /** Returns a page at 96 pixels to the inch, drawn finer and then scaled as a screen would. */
  static BufferedImage page(byte[] pdf, int index) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      BufferedImage fine =
          new org.apache.pdfbox.rendering.PDFRenderer(document).renderImageWithDPI(index, 192);
      return scaled(fine, fine.getWidth() / 2, fine.getHeight() / 2);
    }
  }

  /** Returns an image on white, at another size. */
  static BufferedImage scaled(BufferedImage image, int width, int height) {
    BufferedImage result = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    result
        .getGraphics()
        .drawImage(
            image.getScaledInstance(width, height, java.awt.Image.SCALE_AREA_AVERAGING),
            0,
            0,
            java.awt.Color.WHITE,
            null);
    return result;
  }

  /** Returns the part that is not white, leaving out the margins with their page numbers. */
  static BufferedImage inked(BufferedImage page) {
    java.awt.Rectangle box = null;
    for (int y = page.getHeight() / 11; y < page.getHeight() * 0.85; y++) {
      for (int x = 0; x < page.getWidth(); x++) {
        if (distance(page.getRGB(x, y), 0xFFFFFF) > 12) {
          java.awt.Rectangle pixel = new java.awt.Rectangle(x, y, 1, 1);
          box = box == null ? pixel : box.union(pixel);
        }
      }
    }
    return page.getSubimage(box.x, box.y, box.width, box.height);
  }

  /** Returns the greatest difference of a channel. */
  static int distance(int first, int second) {
    return IntStream.of(0, 8, 16)
        .map(shift -> Math.abs((first >> shift & 255) - (second >> shift & 255)))
        .max()
        .orElseThrow();
  }

  /**
   * Returns the greatest difference between the mean colours of two pictures in a grid of squares.
   */
  static int distance(BufferedImage first, BufferedImage second, int square) {
    int columns = first.getWidth() / square;
    int rows = first.getHeight() / square;
    BufferedImage one = scaled(first, columns, rows);
    BufferedImage other = scaled(second, columns, rows);
    return IntStream.range(0, columns * rows)
        .map(
            i ->
                distance(
                    one.getRGB(i % columns, i / columns), other.getRGB(i % columns, i / columns)))
        .max()
        .orElseThrow();
  }

  /** Returns the first page of a book of one image, as the format's usual program prints it. */
  static BufferedImage printed(String format, Element tree, Path folder)
      throws IOException, InterruptedException {
    String name = "book." + (format.equals("latex") ? "tex" : format);
    assertEquals(
        List.of(),
        Published.writer(format, BookOptions.defaults().withRoot(folder))
            .write(tree, folder.resolve(name)));
    if (format.equals("latex")) {
      Programs.run(folder, "pdflatex", "-interaction=nonstopmode", "-halt-on-error", name);
    } else if (format.equals("rtf")) {
      Programs.convertBook(folder, "pdf");
    }
    return page(Files.readAllBytes(folder.resolve("book.pdf")), 0);
  }
}
