package dev.markup.extension;

import dev.markup.tree.Range;
import java.util.Optional;

/**
 * Resolves or rewrites the targets of links and images. Threads may share it. If it throws, the
 * conversion ends with the error {@code extension-failed}.
 */
@FunctionalInterface
public interface UrlResolver {
  /** What a target is. */
  enum Kind {
    /** The URL of a link. */
    LINK,
    /**
     * The key of a link that nothing in the document defines, such as the name of a wiki's page.
     */
    KEY,
    /** The path or URL of an image, a video or a sound. */
    MEDIA
  }

  /**
   * Returns the URL or path to use, or nothing to leave the target as it is. The result is checked
   * like any other URL.
   *
   * @param place where the link or the image is
   */
  Optional<String> resolve(Kind kind, String target, Range place);

  /**
   * Returns whether untrusted text may show the media that this resolves, as through a proxy. By
   * default they become links.
   */
  default boolean loadsUntrustedMedia() {
    return false;
  }
}
