package dev.markup.book.svg;

import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * SVG with no CSS and no HTML, which looks as the original does in a browser.
 *
 * @param needsSvg2 whether it has features that SVG 1.1 lacks
 * @param needsPixels whether it has features that FOP draws wrongly, or as a coarse bitmap
 * @param problems the things that could not be kept, each as a noun phrase
 */
public record PlainSvg(String xml, boolean needsSvg2, boolean needsPixels, List<String> problems) {
  public byte[] bytes() {
    return xml.getBytes(StandardCharsets.UTF_8);
  }
}
