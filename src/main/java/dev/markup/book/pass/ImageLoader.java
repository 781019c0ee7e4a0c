package dev.markup.book.pass;

import dev.markup.book.context.BookContext;
import dev.markup.book.image.Image;
import dev.markup.book.image.Images;
import dev.markup.diagnostic.Code;
import dev.markup.io.Workspace;
import dev.markup.report.Messages;
import dev.markup.text.Urls;
import dev.markup.tree.Range;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the images that a book names, each once. Files with the same content are one image. */
final class ImageLoader {

  private final BookContext context;
  private final Map<Object, Loaded> loaded = new HashMap<>();
  private final Map<ByteBuffer, Loaded> byContent = new HashMap<>();
  private long bytesLeft;

  /** An image, or the reason why there is none. */
  private record Loaded(@Nullable Image image, String problem) {}

  ImageLoader(BookContext context) {
    this.context = context;
    this.bytesLeft = context.options().readOptions().limits().maxDocumentSize();
  }

  static boolean isDataUrl(String source) {
    return DataUrl.START.matcher(source).lookingAt();
  }

  /** A Windows drive letter is not a scheme. */
  static boolean isRemote(String source) {
    return Urls.isAbsolute(source) && !isDataUrl(source) && Urls.scheme(source).length() != 1;
  }

  static String displayName(String source) {
    return isDataUrl(source) ? "image" : source;
  }

  Optional<Image> load(String source, Range range) {
    if (source.isBlank()) {
      context
          .diagnostics()
          .report(
              Code.MISSING_IMAGE,
              "this image names no file",
              "give its path as its text, or as src",
              range);
      return Optional.empty();
    }
    String failure = "cannot show " + Messages.quoted(displayName(source)) + ": ";
    try {
      Loaded result =
          isDataUrl(source)
              ? loaded.computeIfAbsent(source, any -> decode(source))
              : readFile(source, range);
      if (result.image == null) {
        context
            .diagnostics()
            .report(
                Code.BAD_IMAGE,
                failure + result.problem,
                "save it again, as PNG, JPEG or plain SVG",
                range);
      }
      return Optional.ofNullable(result.image);
    } catch (Workspace.OutsideRootException e) {
      context
          .diagnostics()
          .report(Code.MISSING_IMAGE, failure + e.getMessage(), Workspace.ROOT_ADVICE, range);
    } catch (IOException e) {
      context
          .diagnostics()
          .report(
              Code.MISSING_IMAGE,
              failure + Messages.reason(e, "no such file"),
              Workspace.PATH_ADVICE,
              range);
    }
    return Optional.empty();
  }

  private Loaded readFile(String source, Range place) throws IOException {
    String namedIn = place.file();
    Path file = context.workspace().locate(source, namedIn);
    if (source.contains("%") && !context.workspace().isFile(file)) {
      file = context.workspace().locate(Urls.decoded(source), namedIn);
    }
    String path = Urls.withoutQuery(source);
    if (!path.equals(source) && !context.workspace().isFile(file)) {
      return readFile(path, place);
    }
    context.workspace().addLink(place, file);
    String name = file.toString();
    Path real = context.workspace().checkAccess(file);
    Loaded result = loaded.get(real);
    if (result == null) {
      result =
          context.workspace().size(real) > bytesLeft
              ? new Loaded(null, "with it, the images pass the limit on a document's size")
              : context
                  .workspace()
                  .cached(
                      List.of(Image.class, name),
                      () -> check(name, context.workspace().readAllBytes(real)));
      loaded.put(real, result);
    }
    return result;
  }

  private Loaded decode(String source) {
    try {
      return check("", Urls.dataOf(source));
    } catch (IOException e) {
      return new Loaded(null, String.valueOf(e.getMessage()));
    }
  }

  private Loaded check(String path, byte[] bytes) {
    return byContent.computeIfAbsent(
        ByteBuffer.wrap(bytes),
        any -> {
          bytesLeft -= bytes.length;
          try {
            return new Loaded(Images.read(path, bytes), "");
          } catch (IOException e) {
            return new Loaded(null, String.valueOf(e.getMessage()));
          }
        });
  }

  /** Compiled at the first image. */
  private static final class DataUrl {
    static final Pattern START = Pattern.compile("(?i)data:image/[\\w+.-]+;base64,");
  }
}
