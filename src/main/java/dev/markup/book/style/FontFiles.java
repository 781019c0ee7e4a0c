package dev.markup.book.style;

import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** Tells TrueType fonts from other files. */
public final class FontFiles {
  private FontFiles() {}

  /** Throws the reason if a file is not one TrueType font. */
  public static void check(byte[] file) throws IOException {
    switch (new String(file, 0, Math.min(4, file.length), StandardCharsets.ISO_8859_1)) {
      case "\0\1\0\0", "true" -> {}
      case "ttcf" ->
          throw new IOException("it is a collection of fonts (.ttc), not one TrueType font");
      case "OTTO" -> throw new IOException("it has PostScript outlines (.otf), not TrueType ones");
      default -> throw new IOException("it is not a TrueType font");
    }
  }
}
