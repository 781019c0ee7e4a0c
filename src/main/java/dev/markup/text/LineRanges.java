package dev.markup.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Some lines of a listing, written as {@code 2-4,7,10-}. */
public final class LineRanges {
  public static final String DESCRIPTION = "a list of lines such as 2-4,7";
  public static final LineRanges NONE = new LineRanges(List.of());

  private static final int MAX_RANGES = 100;
  private static final Pattern RANGE =
      Pattern.compile("([1-9]\\d{0,8})((?:-|–|\\.\\.)([1-9]\\d{0,8})?)?");

  private final List<Span> spans;

  private record Span(int first, int last) {}

  private LineRanges(List<Span> spans) {
    this.spans = spans;
  }

  public static Optional<LineRanges> parse(String text) {
    List<Span> spans = new ArrayList<>();
    for (String written : text.strip().split("[,;\\s]+", MAX_RANGES)) {
      Matcher range = RANGE.matcher(written);
      if (!range.matches()) {
        return Optional.empty();
      }
      int first = Integer.parseInt(range.group(1));
      int last =
          range.group(2) == null
              ? first
              : range.group(3) == null ? Integer.MAX_VALUE : Integer.parseInt(range.group(3));
      if (last < first) {
        return Optional.empty();
      }
      spans.add(new Span(first, last));
    }
    return Optional.of(new LineRanges(spans));
  }

  public boolean contains(int line) {
    return spans.stream().anyMatch(span -> span.first <= line && line <= span.last);
  }

  /** Returns whether each line that is named is among some. An open end names none. */
  public boolean isWithin(int first, int last) {
    return spans.stream()
        .allMatch(
            span ->
                span.first >= first
                    && span.first <= last
                    && (span.last <= last || span.last == Integer.MAX_VALUE));
  }
}
