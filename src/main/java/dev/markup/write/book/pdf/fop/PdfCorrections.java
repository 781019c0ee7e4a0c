package dev.markup.write.book.pdf.fop;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Corrects what FOP has no setting for: two values with the current time, and two things that
 * PDF/UA forbids, a title with no language and incomplete lists of glyphs. Each is overwritten with
 * text of the same length, which keeps every offset in the file valid.
 */
final class PdfCorrections {
  private static final Pattern CREATED = Pattern.compile("<xmp:CreateDate>([^<]*)<");
  private static final Pattern DESCRIBED =
      Pattern.compile("<xmp:MetadataDate>([^<]*)</xmp:MetadataDate>");
  private static final Pattern FILE_ID =
      Pattern.compile("/ID \\[<(\\p{XDigit}{32})> <(\\p{XDigit}{32})>]");

  private static final Pattern GLYPH_LIST =
      Pattern.compile("/FontFile2 \\d+ 0 R\\s+(/CIDSet \\d+ 0 R)");

  private PdfCorrections() {}

  static byte[] apply(byte[] pdf) {
    correctTitle(pdf);
    String text = new String(pdf, ISO_8859_1);
    Matcher created = CREATED.matcher(text);
    Matcher described = DESCRIBED.matcher(text);
    if (created.find() && described.find()) {
      // The two dates differ in length if only one of them falls in summer time.
      boolean fits = created.group(1).length() == described.group(1).length();
      overwrite(
          pdf,
          fits ? described.start(1) : described.start(),
          fits ? created.group(1) : " ".repeat(described.group().length()));
    }
    GLYPH_LIST
        .matcher(text)
        .results()
        .forEach(list -> overwrite(pdf, list.start(1), " ".repeat(list.group(1).length())));
    Matcher id = FILE_ID.matcher(text);
    if (id.find(Math.max(0, text.lastIndexOf("/ID [")))) {
      String digest =
          UUID.nameUUIDFromBytes(Arrays.copyOf(pdf, id.start())).toString().replace("-", "");
      overwrite(pdf, id.start(1), digest);
      overwrite(pdf, id.start(2), digest);
    }
    return pdf;
  }

  /** XMP wants a title to be a list by language. The indentation around it gives the room. */
  private static void correctTitle(byte[] pdf) {
    String text = new String(pdf, ISO_8859_1);
    int start = text.indexOf("<x:xmpmeta");
    String old =
        start < 0
            ? ""
            : text.substring(start, Math.max(start, text.indexOf("</x:xmpmeta>", start)));
    String packet =
        old.replaceAll("\n +<", "\n<")
            .replace("<dc:title>", "<dc:title><rdf:Alt><rdf:li xml:lang=\"x-default\">")
            .replace("</dc:title>", "</rdf:li></rdf:Alt></dc:title>");
    if (!old.isEmpty() && packet.length() <= old.length()) {
      overwrite(pdf, start, packet + " ".repeat(old.length() - packet.length()));
    }
  }

  private static void overwrite(byte[] pdf, int at, String text) {
    System.arraycopy(text.getBytes(ISO_8859_1), 0, pdf, at, text.length());
  }
}
