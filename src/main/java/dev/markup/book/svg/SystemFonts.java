package dev.markup.book.svg;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.book.style.BundledFont;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * No SVG can be drawn until Java has found a font, and a bare server or container has none. There,
 * Java is pointed to one that comes with the program.
 */
final class SystemFonts {
  private static final String FONT = BundledFont.DEJAVU_SANS.resource(false, false);
  private static final String PROPERTY = "sun.awt.fontconfig";
  private static final String CONFIGURATION =
      """
      version=1
      sequence.allfonts=default
      allfonts.default=packed
      filename.packed=%s
      """;

  private SystemFonts() {}

  /**
   * Makes sure that Java has a font.
   *
   * @throws IOException with the reason, if it cannot have one
   */
  static synchronized void require() throws IOException {
    if (!areUsable()) {
      installBundledFont();
      if (!areUsable()) {
        throw new IOException(
            "Java needs fonts to draw SVG; install fontconfig and any font, or save it as PNG");
      }
    }
  }

  private static boolean areUsable() {
    try {
      return GraphicsEnvironment.getLocalGraphicsEnvironment().getAvailableFontFamilyNames().length
          > 0;
    } catch (RuntimeException | InternalError | LinkageError | AWTError e) {
      return false;
    }
  }

  private static void installBundledFont() throws IOException {
    try (InputStream packed = SystemFonts.class.getClassLoader().getResourceAsStream(FONT)) {
      if (packed != null && System.getProperty(PROPERTY) == null) {
        Path font = temporary(".ttf", packed.readAllBytes());
        Path configuration =
            temporary(".properties", CONFIGURATION.formatted(font).getBytes(UTF_8));
        System.setProperty(PROPERTY, configuration.toString());
      }
    }
  }

  private static Path temporary(String extension, byte[] content) throws IOException {
    Path file = Files.createTempFile("markup-", extension);
    file.toFile().deleteOnExit();
    return Files.write(file, content);
  }
}
