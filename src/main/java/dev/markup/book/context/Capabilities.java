package dev.markup.book.context;

import dev.markup.book.image.Image;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/**
 * What an output format can represent. Each renderer states its own, and whatever it does not list
 * is unsupported.
 *
 * @param formatName for messages
 * @param imageKinds those that it can show without conversion
 * @param rawFormats the {@code format}s of the raw content that it takes, in lower case
 */
public record Capabilities(
    String formatName, Set<Feature> features, Set<Image.Kind> imageKinds, Set<String> rawFormats) {
  /** For a book that is only checked: it finds the problems that every format would have. */
  public static final Capabilities CHECK =
      new Capabilities(
          "a book",
          EnumSet.complementOf(
              EnumSet.of(
                  Feature.FRAGMENTS,
                  Feature.WEB_PAGE,
                  Feature.PAGES,
                  Feature.FIXED_PAGES,
                  Feature.DRAWN_FORMULAS)),
          EnumSet.allOf(Image.Kind.class),
          Set.of());

  /** Something that only some formats can do. */
  public enum Feature {
    /** A body can be written without its document. */
    FRAGMENTS,
    COVER,
    /** It has numbered pages. */
    PAGES,
    /** The pages are fixed when it is made, so an index can list each once. */
    FIXED_PAGES,
    /** A formula is a picture. */
    DRAWN_FORMULAS,
    /** Text flows around a figure. */
    FLOATS,
    /** A link can lead to a note. */
    LINKS_TO_NOTES,
    /** A link can have an uncommon scheme. */
    ANY_URL_SCHEME,
    /** A link can lead to a file. A PDF would open that with a program. */
    LINKS_TO_FILES,
    /** An empty URL leads to the document itself. */
    EMPTY_URLS,
    /** It can point to images, audio and video that it does not contain. */
    REMOTE_MEDIA,
    /** The viewer draws each kind of image as a browser does, so none is converted for print. */
    VIEWER_DRAWS_IMAGES,

    /** The viewer lays out HTML that is inside an SVG. */
    HTML_IN_SVG,
    /** It can name any font, and leave it to the viewer to find. */
    SYSTEM_FONTS,
    /**
     * The renderer notices unprintable characters while it encodes text, and calls {@code
     * Book.textFilter} for those. That saves scanning most of the text before.
     */
    FILTERS_TEXT,

    /** It is HTML for a browser, which takes attributes, ids and URLs as they were written. */
    WEB_PAGE
  }

  /** Returns the table of a theme that applies only to this format. */
  String themePrefix() {
    return has(Feature.PAGES) ? formatName.toLowerCase(Locale.ROOT) : "html";
  }

  public boolean has(Feature feature) {
    return features.contains(feature);
  }

  /** If so, what only some formats cannot represent is not reported. */
  @SuppressWarnings("ReferenceEquality")
  public boolean isCheck() {
    return this == CHECK;
  }
}
