package dev.markup.write.book.latex;

import dev.markup.book.image.Image;
import dev.markup.book.image.Images;
import dev.markup.book.image.Orientation;
import dev.markup.book.model.Inline;
import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.report.Reporter;
import dev.markup.text.Urls;
import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;

/** Gives LaTeX a path for each image: that of a copy beside the document, if it is a file. */
final class ImageCopies {
  private static final Pattern PLAIN_PATH = Pattern.compile("[\\w./-]+");

  /** TeX first takes a pixel for a point, and has no length much above this. */
  private static final int MAX_SIDE = 16_000;

  private final Companions files;
  private final Reporter reporter;

  ImageCopies(Companions files, Reporter reporter) {
    this.files = files;
    this.reporter = reporter;
  }

  /** Returns how LaTeX must turn an image. If it is not a copy, LaTeX finds that in the file. */
  Orientation orientationOf(Image image) {
    return files.isPossible() ? image.orientation() : Orientation.UPRIGHT;
  }

  Optional<String> pathOf(Inline.Picture picture) {
    Image image = picture.image();
    if (image != null && files.isPossible()) {
      return Optional.of(files.add("images/" + image.fileName(), () -> contentOf(image)));
    }
    String path = image == null ? Urls.withoutQuery(picture.source()) : image.path();
    boolean isUsable =
        image == null
            ? path.matches("[^\\\\{}%#^\\p{Cntrl}|\"]+")
            : PLAIN_PATH.matcher(path).matches() && path.matches("(?i).*\\.(png|jpe?g)");
    if (!isUsable) {
      reporter.report(
          Diagnostic.of(
              Code.UNEMBEDDED_MEDIA,
              "LaTeX cannot use this image where it is, so it is left out",
              "write a whole document with -o, which puts a copy beside it",
              picture.range()));
    }
    return isUsable ? Optional.of(path) : Optional.empty();
  }

  private static byte[] contentOf(Image image) {
    try {
      return Math.max(image.width(), image.height()) > MAX_SIDE
          ? Images.reduce(image, Long.MAX_VALUE, MAX_SIDE).image().bytes()
          : image.bytesWithoutGeometry();
    } catch (IOException cannotBeDecoded) {
      return image.bytesWithoutGeometry();
    }
  }
}
