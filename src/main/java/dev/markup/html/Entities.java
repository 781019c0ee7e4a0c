package dev.markup.html;

import dev.markup.io.Resources;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads HTML's references to characters, by name or by number. */
public final class Entities {
  private static final Pattern REFERENCE =
      Pattern.compile("&(?:#(\\d{1,7})|#[xX](\\p{XDigit}{1,6})|([a-zA-Z][a-zA-Z0-9]{1,31}));");

  private static final int FIRST_CONTROL = 0x80;
  private static final int LAST_CONTROL = 0x9f;

  private Entities() {}

  /** Returns text with the characters that it refers to. An unknown reference stays as it is. */
  public static String decoded(String text) {
    return text.indexOf('&') < 0
        ? text
        : REFERENCE.matcher(text).replaceAll(found -> Matcher.quoteReplacement(meaning(found)));
  }

  /** Returns the end of what has the form of a reference at an offset, or -1. */
  public static int endOfReference(String text, int start) {
    Matcher reference = REFERENCE.matcher(text).region(start, text.length());
    return reference.lookingAt() ? reference.end() : -1;
  }

  private static String meaning(MatchResult reference) {
    if (reference.group(3) != null) {
      return Names.ALL.getOrDefault(reference.group(3), reference.group());
    }
    int code =
        reference.group(1) == null
            ? Integer.parseInt(reference.group(2), 16)
            : Integer.parseInt(reference.group(1));
    if (code >= FIRST_CONTROL && code <= LAST_CONTROL) {
      // As browsers do, since old pages meant the dashes and quotes of Windows by these.
      return new String(new byte[] {(byte) code}, Charset.forName("windows-1252"));
    }
    return Character.isValidCodePoint(code) ? Character.toString(code) : reference.group();
  }

  /** Loaded at the first name. An entry is {@code name=hex}, with + between two code points. */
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
