package dev.markup.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.tree.Range;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Optional;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.XmlStreamReader;

/** Chooses an input's encoding, and rejects input that is not text. */
final class Encodings {
  private static final String XML_START = "<?xml";
  private static final char REPLACEMENT = 0xFFFD;
  private static final char ESCAPE = 0x1B;

  private Encodings() {}

  /** Returns the encoding that an input's first bytes name by a byte-order mark. */
  static Optional<Charset> ofByteOrderMark(byte[] head) throws IOException {
    BOMInputStream marked =
        BOMInputStream.builder()
            .setByteArray(head)
            .setByteOrderMarks(
                ByteOrderMark.UTF_8,
                ByteOrderMark.UTF_16LE,
                ByteOrderMark.UTF_16BE,
                ByteOrderMark.UTF_32LE,
                ByteOrderMark.UTF_32BE)
            .get();
    return Optional.ofNullable(marked.getBOMCharsetName()).map(Charset::forName);
  }

  /** Returns the encoding that an input's first bytes name in an XML declaration, or else UTF-8. */
  static Charset ofXmlDeclaration(byte[] head) {
    try (XmlStreamReader reader = XmlStreamReader.builder().setByteArray(head).get()) {
      Charset charset = Charset.forName(reader.getEncoding());
      // Programs that build XML in a string declare UTF-16, and then save it as UTF-8.
      return new String(XML_START.getBytes(ISO_8859_1), charset).equals(XML_START)
          ? charset
          : UTF_8;
    } catch (IOException badDeclaration) {
      // The XML reader reports an unknown encoding or an unclosed declaration, with its position.
      return UTF_8;
    }
  }

  /** Stops the reading if an input's first bytes are not text in its encoding. */
  static void requireText(String name, byte[] head, Charset charset) {
    if (looksBinary(new String(head, charset))) {
      throw new UnreadableException(
          notText(new String(head, ISO_8859_1), new Range(name, 1, 1, 1, 1)));
    }
  }

  /** A stray control character, or text in another encoding, is not enough. */
  private static boolean looksBinary(String head) {
    int nuls = 0;
    int controls = 0;
    for (int i = 0; i < head.length(); i++) {
      char c = head.charAt(i);
      if (c < ' ' && !Character.isWhitespace(c) && c != ESCAPE) {
        controls++;
        nuls += c == 0 ? 1 : 0;
      }
    }
    // The last character may have been cut in two.
    int firstBad = head.indexOf(REPLACEMENT);
    boolean undecodable = firstBad >= 0 && firstBad < head.length() - 1;
    return (nuls > 1 && nuls * 10 >= head.length()) || (undecodable && (nuls > 0 || controls > 2));
  }

  private static Diagnostic notText(String bytes, Range start) {
    int[] zeros = new int[2];
    for (int i = 0; i < bytes.length(); i++) {
      zeros[i % 2] += bytes.charAt(i) == 0 ? 1 : 0;
    }
    int maxZeros = Math.max(zeros[0], zeros[1]);
    if (maxZeros * 20 > bytes.length() && Math.min(zeros[0], zeros[1]) * 10 < maxZeros) {
      return Diagnostic.of(
          Code.BAD_ENCODING,
          "this looks like UTF-16 with no byte-order mark",
          "save the file as UTF-8, or use --encoding utf-16" + (zeros[0] == maxZeros ? "be" : "le"),
          start);
    }
    return Diagnostic.of(
        Code.BINARY_FILE,
        "this is a binary file, not text",
        "check the file name, or save it as plain text in UTF-8",
        start);
  }
}
