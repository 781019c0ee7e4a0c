package dev.markup.book.bind;

import dev.markup.book.Medium;
import dev.markup.book.Urls;
import dev.markup.book.image.Image;
import dev.markup.book.image.MachineFonts;
import dev.markup.diagnostic.Code;
import dev.markup.io.Workspace;
import dev.markup.report.Messages;
import dev.markup.tree.Range;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the images that a book names, each once, in a kind that the output can show. */
final class ImageFiles {

  private final Binding binding;
  private final Map<Object, Loaded> loaded = new HashMap<>();
  private long bytesLeft;

  /** An image, or the reason why there is none. */
  private record Loaded(@Nullable Image image, String fault) {}

  ImageFiles(Binding binding) {
    this.binding = binding;
    this.bytesLeft = binding.options.readOptions().limits().maxDocumentSize();
  }

  /** Returns whether a source holds the image itself. */
  static boolean isInline(String source) {
    return DataUrl.START.matcher(source).lookingAt();
  }

  /** Returns whether a source is a URL of some other place. A drive's letter is no scheme. */
  static boolean isRemote(String source) {
    return Urls.isAbsolute(source) && !isInline(source) && Urls.scheme(source).length() != 1;
  }

  /** Returns a source in a form that is fit to show. */
  static String nameOf(String source) {
    return isInline(source) ? "image" : source;
  }

  /** Returns the cover, if one is given and the output has a place for it. */
  static Optional<Image> cover(Binding binding) {
    Path file = binding.options.cover().filter(any -> binding.medium.hasCover()).orElse(null);
    try {
      return file == null
          ? Optional.empty()
          : Optional.of(fit(Image.of(file.toString(), Files.readAllBytes(file)), binding.medium));
    } catch (IOException e) {
      binding.faults.report(
          Code.BAD_IMAGE,
          "the book has no cover: " + Messages.reason(e, "no such file"),
          "",
          Range.ofFile(String.valueOf(file)));
      return Optional.empty();
    }
  }

  Optional<Image> read(String source, Range range) {
    if (source.isBlank()) {
      binding.faults.report(
          Code.MISSING_IMAGE,
          "this image names no file",
          "give its path as its text, or as src",
          range);
      return Optional.empty();
    }
    String failure = "cannot show " + Messages.quoted(nameOf(source)) + ": ";
    try {
      Loaded result =
          isInline(source)
              ? loaded.computeIfAbsent(source, any -> decode(source))
              : readFile(source, range.file());
      if (result.image == null) {
        binding.faults.report(
            Code.BAD_IMAGE,
            failure + result.fault,
            "save it again, as PNG, JPEG or plain SVG",
            range);
      }
      return Optional.ofNullable(result.image);
    } catch (Workspace.OutsideRootException e) {
      binding.faults.report(
          Code.MISSING_IMAGE, failure + e.getMessage(), Workspace.ROOT_ADVICE, range);
    } catch (IOException e) {
      binding.faults.report(
          Code.MISSING_IMAGE,
          failure + Messages.reason(e, "no such file"),
          Workspace.PATH_ADVICE,
          range);
    }
    return Optional.empty();
  }

  private Loaded readFile(String source, String namedIn) throws IOException {
    Path file = binding.files.locate(source, namedIn);
    if (source.contains("%") && !Files.exists(file)) {
      file = binding.files.locate(Urls.decoded(source), namedIn);
    }
    Path real = binding.files.checkAccess(file);
    Loaded result = loaded.get(real);
    if (result == null) {
      result =
          Files.size(real) > bytesLeft
              ? new Loaded(null, "with it, the images pass the limit on a document's size")
              : check(file.toString(), binding.files.readAllBytes(real));
      loaded.put(real, result);
    }
    return result;
  }

  private Loaded decode(String source) {
    try {
      return check("", Base64.getMimeDecoder().decode(source.substring(source.indexOf(',') + 1)));
    } catch (IllegalArgumentException e) {
      return new Loaded(null, "it is not Base64");
    }
  }

  private Loaded check(String path, byte[] bytes) {
    bytesLeft -= bytes.length;
    try {
      return new Loaded(fit(Image.of(path, bytes), binding.medium), "");
    } catch (IOException e) {
      return new Loaded(null, String.valueOf(e.getMessage()));
    }
  }

  /** Only a browser can be trusted to turn a photograph as its camera asks. */
  private static Image fit(Image image, Medium medium) throws IOException {
    if (image.kind() == Image.Kind.SVG && medium.isPaged()) {
      MachineFonts.require();
    }
    Image upright = medium.isOnline() ? image : image.upright();
    return medium.shows(upright.kind()) ? upright : upright.asPng();
  }

  /** Compiled at the first image. */
  private static final class DataUrl {
    static final Pattern START = Pattern.compile("(?i)data:image/[\\w+.-]+;base64,");
  }
}
