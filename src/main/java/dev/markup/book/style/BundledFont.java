package dev.markup.book.style;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The font families that come with the program. */
public enum BundledFont {
  LIBERATION_SERIF(
      "Liberation Serif", "serif", "Italic", "serif|ui-serif|times|times[ -](new )?roman"),
  LIBERATION_SANS(
      "Liberation Sans",
      "sans-serif",
      "Italic",
      "(ui-)?sans(-serif)?|system-ui|arial|helvetica( neue)?"),
  LIBERATION_MONO("Liberation Mono", "monospace", "Italic", "(ui-)?monospace|courier( new)?"),
  DEJAVU_SERIF("DejaVu Serif", "serif", "Italic", "bitstream vera serif"),
  DEJAVU_SANS("DejaVu Sans", "sans-serif", "Oblique", "bitstream vera sans"),
  DEJAVU_MONO("DejaVu Sans Mono", "monospace", "Oblique", "bitstream vera sans mono"),
  NOTO_SERIF("Noto Serif", "serif", "italic", ""),
  NOTO_SANS("Noto Sans", "sans-serif", "italic", ""),
  NOTO_EMOJI("Noto Emoji", "sans-serif", "", ""),
  JETBRAINS_MONO("JetBrains Mono", "monospace", "Italic", "");

  private static final String UNPACKED = "dev/markup/book/style/fonts/";

  private final String family;
  private final String generic;
  private final String italic;
  private final String otherNames;

  BundledFont(String family, String generic, String italic, String otherNames) {
    this.family = family;
    this.generic = generic;
    this.italic = italic;
    this.otherNames = otherNames;
  }

  /** Returns the font that has a name in lower case, or the widths of the font that has it. */
  public static Optional<BundledFont> named(String name) {
    return Stream.of(values())
        .filter(font -> name.equalsIgnoreCase(font.family) || name.matches(font.otherNames))
        .findFirst();
  }

  /** Returns a substitute for a font that is not there. */
  public static BundledFont resembling(String name) {
    if (name.matches(".*(mono|consol|menlo|code).*")) {
      return LIBERATION_MONO;
    }
    return name.matches(".*(sans|verdana|tahoma|trebuchet|segoe|calibri|roboto).*")
        ? LIBERATION_SANS
        : LIBERATION_SERIF;
  }

  /** Opens one face: regular, bold, italic or bold italic, from 0. */
  public InputStream open(int face) {
    String path = resource(face % 2 == 1, face > 1);
    // A class loader does not find what is inside our own module.
    return Objects.requireNonNull(
        path.startsWith(UNPACKED)
            ? BundledFont.class.getResourceAsStream("/" + path)
            : BundledFont.class.getClassLoader().getResourceAsStream(path),
        path);
  }

  public String family() {
    return family;
  }

  /** Returns the generic family of CSS that it belongs to. */
  public String generic() {
    return generic;
  }

  /** Returns the path of one face in its jar. */
  public String resource(boolean isBold, boolean isItalic) {
    String face = (isBold ? "Bold" : "") + (isItalic ? italic : "");
    String name = family.replace(" ", "");
    if (name.startsWith("Noto")) {
      String style = isBold && isItalic ? "-bold_italic" : face.isEmpty() ? "-regular" : "-" + face;
      return UNPACKED
          + (name + (this == NOTO_EMOJI ? "" : style)).toLowerCase(Locale.ROOT)
          + "-subset.ttf";
    } else if (this == JETBRAINS_MONO) {
      return UNPACKED + name + "-" + (face.isEmpty() ? "Regular" : face) + ".ttf";
    }
    return name.startsWith("Liberation")
        ? "com/mpobjects/jasperreports/fonts/liberation/"
            + name
            + "-"
            + (face.isEmpty() ? "Regular" : face)
            + ".ttf"
        : "net/sf/jasperreports/fonts/dejavu/" + name + (face.isEmpty() ? "" : "-" + face) + ".ttf";
  }

  /** Returns whether its jar, which only PDF must have, is there. */
  public boolean isPresent() {
    String path = resource(false, false);
    return path.startsWith(UNPACKED)
        || BundledFont.class.getClassLoader().getResource(path) != null;
  }

  public byte[] read(int face) {
    try (InputStream bytes = open(face)) {
      return bytes.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
