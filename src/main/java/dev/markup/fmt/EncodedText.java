package dev.markup.fmt;

import dev.markup.source.Source;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A file's text, with its encoding, byte-order mark and line ends. */
final class EncodedText {
  private static final String BOM = String.valueOf(Source.BYTE_ORDER_MARK);
  private static final Pattern LINE_END = Pattern.compile("\r\n|\n|\r");

  private final Charset encoding;
  private final String text;
  private final boolean hasBom;

  EncodedText(byte[] bytes, Charset encoding) {
    // Java's plain UTF-16 would add a BOM to a file that had none.
    this.encoding = encoding.equals(StandardCharsets.UTF_16) ? StandardCharsets.UTF_16BE : encoding;
    this.text = new String(bytes, encoding);
    // Some decoders drop the BOM, so check the bytes.
    byte[] bom = BOM.getBytes(this.encoding);
    this.hasBom =
        encoding.newEncoder().canEncode(BOM)
            && Arrays.equals(bom, Arrays.copyOf(bytes, Math.min(bom.length, bytes.length)));
  }

  String text() {
    return text;
  }

  /** Encodes other text, which has LF line ends, the same way as this file. */
  byte[] encode(String other) {
    return ((hasBom ? BOM : "") + other.replace("\n", mostCommonLineEnd())).getBytes(encoding);
  }

  private String mostCommonLineEnd() {
    Map<String, Long> counts =
        LINE_END
            .matcher(text)
            .results()
            .collect(
                Collectors.groupingBy(
                    MatchResult::group, LinkedHashMap::new, Collectors.counting()));
    return counts.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse("\n");
  }
}
