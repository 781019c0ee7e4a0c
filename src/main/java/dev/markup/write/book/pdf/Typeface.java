package dev.markup.write.book.pdf;

import dev.markup.book.style.BundledFont;
import dev.markup.book.style.TextStyle;
import dev.markup.schema.Effect;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** A family of fonts, and the characters that it has. Its files are read when first needed. */
final class Typeface {
  private static final int NO_EMBEDDING = 2;

  private final List<String> names;
  private final List<Supplier<InputStream>> files;
  private final CmapLookup[] characters = new CmapLookup[4];

  private Typeface(List<String> names, List<Supplier<InputStream>> files) {
    this.names = names;
    this.files = files;
  }

  /** SVG asks for the font by its family, and the book by the first of the other names, if any. */
  static Typeface bundled(BundledFont font, String... otherNames) {
    return new Typeface(
        Stream.concat(Stream.of(otherNames), Stream.of(font.family())).toList(),
        IntStream.range(0, 4)
            .mapToObj(face -> resource(font.resource(face % 2 == 1, face > 1)))
            .toList());
  }

  /** Returns a family that has one regular font for all four. */
  static Typeface regular(BundledFont font) {
    return new Typeface(
        List.of("upright"), Collections.nCopies(4, resource(font.resource(false, false))));
  }

  /**
   * Takes one file for all four fonts.
   *
   * @throws IOException with the reason, if FOP could not embed it
   */
  static Typeface of(String name, byte[] file) throws IOException {
    String signature = new String(file, 0, Math.min(4, file.length), StandardCharsets.ISO_8859_1);
    if (signature.equals("ttcf")) {
      throw new IOException("it is a collection of fonts (.ttc), not one TrueType font");
    } else if (signature.equals("OTTO")) {
      throw new IOException("it has PostScript outlines (.otf), not TrueType ones");
    }
    Typeface typeface =
        new Typeface(List.of(name), Collections.nCopies(4, () -> new ByteArrayInputStream(file)));
    try {
      Arrays.fill(typeface.characters, charactersOf(typeface.files.get(0)));
    } catch (IOException | RuntimeException e) {
      throw new IOException("it is not a TrueType font that allows embedding", e);
    }
    return typeface;
  }

  /** Returns the index of the font that a style takes. */
  static int faceOf(TextStyle style) {
    return (style.has(Effect.BOLD) ? 1 : 0) + (style.has(Effect.ITALIC) ? 2 : 0);
  }

  String name() {
    return names.get(0);
  }

  boolean has(int character, int face) {
    try {
      if (characters[face] == null) {
        characters[face] = charactersOf(files.get(face));
      }
      return characters[face].getGlyphId(character) != 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the family's entries for FOP's configuration. */
  String configuration(FopResources offers) {
    Map<Supplier<InputStream>, StringBuilder> triplets = new LinkedHashMap<>();
    for (int face = 0; face < files.size(); face++) {
      for (String name : names) {
        triplets
            .computeIfAbsent(files.get(face), file -> new StringBuilder())
            .append(
                "<font-triplet name='%s' style='%s' weight='%s'/>"
                    .formatted(
                        name, face < 2 ? "normal" : "italic", face % 2 == 0 ? "normal" : "bold"));
      }
    }
    StringBuilder xml = new StringBuilder();
    triplets.forEach(
        (file, uses) ->
            xml.append(
                "<font kerning='yes' embed-url='%s'>%s</font>"
                    .formatted(
                        offers.offer(name().replace(' ', '-') + files.indexOf(file) + ".ttf", file),
                        uses)));
    return xml.toString();
  }

  private static Supplier<InputStream> resource(String path) {
    return () ->
        Objects.requireNonNull(Typeface.class.getClassLoader().getResourceAsStream(path), path);
  }

  private static CmapLookup charactersOf(Supplier<InputStream> file) throws IOException {
    try (InputStream bytes = file.get();
        TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(bytes))) {
      if (font.getOS2Windows() != null && font.getOS2Windows().getFsType() == NO_EMBEDDING) {
        throw new IOException("its licence forbids embedding");
      }
      return font.getUnicodeCmapLookup();
    }
  }
}
