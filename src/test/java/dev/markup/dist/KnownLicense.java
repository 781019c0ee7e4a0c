package dev.markup.dist;

import dev.markup.io.Resources;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A line of {@code known-licenses.txt}, which tells a whole licence from a mention or a part. */
record KnownLicense(int leastWords, List<String> phrases) {
  static Optional<KnownLicense> named(String name) {
    return Resources.text(KnownLicense.class, "/known-licenses.txt")
        .lines()
        .map(line -> line.split(" \\| "))
        .filter(cells -> cells[0].equals(name))
        .findFirst()
        .map(
            cells ->
                new KnownLicense(
                    Integer.parseInt(cells[1]),
                    Stream.of(cells[2].split("…")).map(KnownLicense::words).toList()));
  }

  boolean isWholeIn(String text) {
    String words = words(text);
    int start = words.indexOf(phrases.get(0));
    int end = 0;
    for (String phrase : phrases) {
      int found = words.indexOf(phrase, end);
      if (found < 0) {
        return false;
      }
      end = found + phrase.length();
    }
    return words.substring(start, end).split(" ").length >= leastWords;
  }

  private static String words(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", " ").strip();
  }
}
