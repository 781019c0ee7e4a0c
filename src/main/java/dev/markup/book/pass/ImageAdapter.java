package dev.markup.book.pass;

import dev.markup.book.context.BookContext;
import dev.markup.book.context.Capabilities;
import dev.markup.book.image.Image;
import dev.markup.book.image.Images;
import dev.markup.diagnostic.Code;
import dev.markup.report.Messages;
import dev.markup.tree.Range;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Converts an image to what the output format can show. */
final class ImageAdapter {
  /**
   * FOP writes an SVG again for each use. Past this many more bytes, it gets one bitmap instead.
   */
  private static final long MAX_REPEATED_VECTORS = 50_000;

  private final BookContext context;

  ImageAdapter(BookContext context) {
    this.context = context;
  }

  /** Returns nothing, with a warning, if the image cannot be drawn. */
  Optional<Image> adapt(Image image, int uses, String source, Range range) {
    String name = Messages.quoted(source);
    Set<String> problems = new LinkedHashSet<>();
    try {
      Image result = convert(image, uses, problems::add);
      if (!problems.isEmpty()) {
        String first = problems.iterator().next();
        String others =
            problems.size() == 1 ? "" : ", nor " + (problems.size() - 1) + " more of its parts";
        warn(
            "in "
                + name
                + ", "
                + context.capabilities().formatName()
                + " cannot show "
                + first
                + others,
            range);
      }
      return Optional.of(result);
    } catch (IOException e) {
      warn("cannot show " + name + ": " + e.getMessage(), range);
      return Optional.empty();
    }
  }

  private Image convert(Image image, int uses, Consumer<String> problems) throws IOException {
    Capabilities format = context.capabilities();
    if (!format.imageKinds().contains(image.kind())) {
      return Images.toBitmap(image, problems);
    } else if (format.has(Capabilities.Feature.VIEWER_DRAWS_IMAGES)) {
      return image.kind() == Image.Kind.SVG && !format.has(Capabilities.Feature.HTML_IN_SVG)
          ? Images.withoutHtml(image)
          : image;
    }
    long repeated = (uses - 1L) * image.bytes().length;
    return image.kind() == Image.Kind.SVG && repeated <= MAX_REPEATED_VECTORS
        ? Images.toVectors(image, problems)
        : Images.toBitmap(image, problems);
  }

  private void warn(String message, Range range) {
    context.diagnostics().report(Code.BAD_IMAGE, message, "save it as PNG", range);
  }
}
