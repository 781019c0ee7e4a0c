package dev.markup.write.book.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Removes the current time from a PDF. FOP has no setting for two values, so they are overwritten
 * with others of the same length, which keeps every offset in the file valid.
 */
final class ReproduciblePdf {
  private static final Pattern CREATED = Pattern.compile("<xmp:CreateDate>([^<]*)<");
  private static final Pattern DESCRIBED =
      Pattern.compile("<xmp:MetadataDate>([^<]*)</xmp:MetadataDate>");
  private static final Pattern FILE_ID =
      Pattern.compile("/ID \\[<(\\p{XDigit}{32})> <(\\p{XDigit}{32})>]");

  private ReproduciblePdf() {}

  static byte[] of(byte[] pdf) {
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
    Matcher id = FILE_ID.matcher(text);
    if (id.find(Math.max(0, text.lastIndexOf("/ID [")))) {
      String digest =
          UUID.nameUUIDFromBytes(Arrays.copyOf(pdf, id.start())).toString().replace("-", "");
      overwrite(pdf, id.start(1), digest);
      overwrite(pdf, id.start(2), digest);
    }
    return pdf;
  }

  private static void overwrite(byte[] pdf, int at, String text) {
    System.arraycopy(text.getBytes(ISO_8859_1), 0, pdf, at, text.length());
  }
}
