package dev.markup.lsp.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.text.Urls;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;

/**
 * A text that the editor has open.
 *
 * @param path its file or, if it has none, a name that no file has
 */
public record OpenDocument(
    String uri, Path path, boolean isFile, String languageId, int version, DocumentText text) {
  public static OpenDocument of(String uri, String languageId, int version, String text) {
    Optional<Path> file = fileOf(uri);
    String name = uri.replaceFirst("^.*[/:]", "").replaceAll("[^\\w.-]", "_");
    Path standIn =
        Path.of("")
            .toAbsolutePath()
            .getRoot()
            .resolve("unsaved-" + UUID.nameUUIDFromBytes(uri.getBytes(UTF_8)))
            .resolve("_" + name);
    return new OpenDocument(
        uri, file.orElse(standIn), file.isPresent(), languageId, version, new DocumentText(text));
  }

  /** Some editors leave spaces and accents in a URI unescaped. */
  public static Optional<Path> fileOf(String uri) {
    try {
      return Urls.scheme(uri).equals("file")
          ? Optional.of(
              Path.of(
                      URI.create(
                          Urls.encoded(uri)
                              .replaceFirst("(?i)^file:(//localhost|//)?/(?!/)", "file:///")))
                  .normalize())
          : Optional.empty();
    } catch (IllegalArgumentException notAFile) {
      return Optional.empty();
    }
  }

  public OpenDocument withText(int newVersion, DocumentText newText) {
    return new OpenDocument(uri, path, isFile, languageId, newVersion, newText);
  }
}
