package dev.markup.write.book.epub;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.book.image.Image;
import dev.markup.book.model.Book;

/** The metadata that tells what an EPUB demands of a reader, in the terms of schema.org. */
final class Accessibility {
  private Accessibility() {}

  static String metadataOf(Book book) {
    boolean hasImages = !book.imageUses().isEmpty();
    boolean hasHeadings = !book.outline().isEmpty();
    StringBuilder xml = new StringBuilder();
    add("accessMode", "textual", true, xml);
    add("accessMode", "visual", hasImages, xml);
    add("accessModeSufficient", "textual", book.describesImages(), xml);
    add("accessModeSufficient", "textual,visual", hasImages, xml);
    add("accessibilityFeature", "readingOrder", true, xml);
    add("accessibilityFeature", "tableOfContents", hasHeadings, xml);
    add("accessibilityFeature", "structuralNavigation", hasHeadings, xml);
    add("accessibilityFeature", "alternativeText", hasImages && book.describesImages(), xml);
    add("accessibilityFeature", "MathML", book.hasFormulas(), xml);
    // These two kinds can be animated, and nothing is known of raw content.
    boolean mayFlash =
        book.options().raw()
            || book.imageUses().keySet().stream()
                .anyMatch(
                    image ->
                        image.kind() == Image.Kind.GIF
                            || (image.kind() == Image.Kind.SVG
                                && new String(image.bytes(), UTF_8).contains("animat")));
    add("accessibilityHazard", mayFlash ? "unknown" : "none", true, xml);
    return xml.toString();
  }

  private static void add(String property, String value, boolean holds, StringBuilder xml) {
    if (holds) {
      xml.append("<meta property=\"schema:%s\">%s</meta>\n".formatted(property, value));
    }
  }
}
