package dev.markup.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.options.ReadOptions;
import dev.markup.tree.Range;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Settles an input's encoding from its first bytes, and refuses input that is not text. */
final class Encodings {
  private static final String XML_START = "<?xml";
  private static final char REPLACEMENT = 0xFFFD;
  private static final char ESCAPE = 0x1B;

  private Encodings() {}

  /** What the file says of itself in a byte-order mark outranks the options. */
  static Charset detect(String name, byte[] head, ReadOptions options, boolean isXml) {
    String bytes = new String(head, ISO_8859_1);
    Charset named = options.encoding().orElse(isXml ? declared(bytes).orElse(UTF_8) : UTF_8);
    Charset charset = ofByteOrderMark(bytes).orElse(named);
    if (looksBinary(new String(head, charset))) {
      throw new UnreadableException(notText(bytes, new Range(name, 1, 1, 1, 1)));
    }
    return charset;
  }

  private static Optional<Charset> ofByteOrderMark(String bytes) {
    if (bytes.startsWith("\357\273\277")) {
      return Optional.of(UTF_8);
    } else if (bytes.startsWith("\377\376\0\0")) {
      return Optional.of(Charset.forName("UTF-32LE"));
    } else if (bytes.startsWith("\0\0\376\377")) {
      return Optional.of(Charset.forName("UTF-32BE"));
    } else if (bytes.startsWith("\377\376")) {
      return Optional.of(UTF_16LE);
    }
    return bytes.startsWith("\376\377") ? Optional.of(UTF_16BE) : Optional.empty();
  }

  private static Optional<Charset> declared(String bytes) {
    if (!bytes.startsWith(XML_START)) {
      return Optional.empty();
    }
    Matcher name = Pattern.compile("[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)").matcher(bytes);
    if (!name.lookingAt() || !Charset.isSupported(name.group(1))) {
      return Optional.empty();
    }
    // A declaration that was just read as ASCII cannot be right to say UTF-16.
    return Optional.of(Charset.forName(name.group(1)))
        .filter(charset -> new String(XML_START.getBytes(ISO_8859_1), charset).equals(XML_START));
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
    int most = Math.max(zeros[0], zeros[1]);
    if (most * 20 > bytes.length() && Math.min(zeros[0], zeros[1]) * 10 < most) {
      return Diagnostic.of(
          Code.BAD_ENCODING,
          "this looks like UTF-16 with no byte-order mark",
          "save the file as UTF-8, or give --encoding utf-16" + (zeros[0] == most ? "be" : "le"),
          start);
    }
    return Diagnostic.of(
        Code.BINARY_FILE,
        "this is a binary file, not text",
        "check the file's name, or save it as plain text in UTF-8",
        start);
  }
}
