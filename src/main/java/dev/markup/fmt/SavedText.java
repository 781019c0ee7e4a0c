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

/** A file's text, and how it was saved: its encoding, byte-order mark and line ends. */
final class SavedText {
  private static final String MARK = String.valueOf(Source.BYTE_ORDER_MARK);
  private static final Pattern LINE_END = Pattern.compile("\r\n|\n|\r");

  private final Charset encoding;
  private final String text;
  private final boolean hasMark;

  SavedText(byte[] bytes, Charset encoding) {
    // Java's plain UTF-16 would add a mark to a file that had none.
    this.encoding = encoding.equals(StandardCharsets.UTF_16) ? StandardCharsets.UTF_16BE : encoding;
    this.text = new String(bytes, encoding);
    // Some decoders drop the mark, so the bytes have to tell.
    byte[] mark = MARK.getBytes(this.encoding);
    this.hasMark =
        encoding.newEncoder().canEncode(MARK)
            && Arrays.equals(mark, Arrays.copyOf(bytes, Math.min(mark.length, bytes.length)));
  }

  String text() {
    return text;
  }

  /** Returns other text, which has line feeds, saved in the same way. */
  byte[] replacedBy(String other) {
    return ((hasMark ? MARK : "") + other.replace("\n", commonestLineEnd())).getBytes(encoding);
  }

  private String commonestLineEnd() {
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
