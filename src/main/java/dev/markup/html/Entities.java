package dev.markup.html;

import dev.markup.io.Resources;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decodes HTML's named and numeric character references. */
public final class Entities {
  private static final Pattern REFERENCE =
      Pattern.compile("&(?:#(\\d{1,7})|#[xX](\\p{XDigit}{1,6})|([a-zA-Z][a-zA-Z0-9]{1,31}));");

  private static final int FIRST_CONTROL = 0x80;
  private static final int LAST_CONTROL = 0x9f;

  private Entities() {}

  /** Decodes the references in a text. Unknown ones are left unchanged. */
  public static String decoded(String text) {
    return text.indexOf('&') < 0
        ? text
        : REFERENCE.matcher(text).replaceAll(found -> Matcher.quoteReplacement(resolve(found)));
  }

  /** Returns the end of the well-formed reference at an offset, known or not, or -1. */
  public static int endOfReference(String text, int start) {
    Matcher reference = REFERENCE.matcher(text).region(start, text.length());
    return reference.lookingAt() ? reference.end() : -1;
  }

  private static String resolve(MatchResult reference) {
    if (reference.group(3) != null) {
      return Names.ALL.getOrDefault(reference.group(3), reference.group());
    }
    int code =
        reference.group(1) == null
            ? Integer.parseInt(reference.group(2), 16)
            : Integer.parseInt(reference.group(1));
    if (code >= FIRST_CONTROL && code <= LAST_CONTROL) {
      // Like browsers, read these as Windows-1252: old pages use them for dashes and quotes.
      return new String(new byte[] {(byte) code}, Charset.forName("windows-1252"));
    }
    return Character.isValidCodePoint(code) ? Character.toString(code) : reference.group();
  }

  /** Loaded on first use. An entry is {@code name=hex}, with + between two code points. */
  private static final class Names {
    static final Map<String, String> ALL =
        Stream.of(Resources.text(Entities.class, "entities.txt").split("\\s+"))
            .map(entry -> entry.split("[=+]"))
            .collect(Collectors.toMap(parts -> parts[0], Names::characters));

    private static String characters(String... entry) {
      return Stream.of(entry)
          .skip(1)
          .map(hex -> Character.toString(Integer.parseInt(hex, 16)))
          .collect(Collectors.joining());
    }
  }
}
