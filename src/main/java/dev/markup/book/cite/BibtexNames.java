package dev.markup.book.cite;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Divides BibTeX's list of names into people, and each into given name, particle, family name and
 * suffix.
 */
final class BibtexNames {
  private static final Pattern AND = Pattern.compile("(?i)[{}]| and ");
  private static final Pattern COMMA = Pattern.compile("[{},]");
  private static final Pattern SPACE = Pattern.compile("[{} ]|(?<!\\\\)~");

  private BibtexNames() {}

  static List<Map<String, Object>> toCsl(String names) {
    return split(names, AND).stream().map(BibtexNames::nameOf).toList();
  }

  private static Map<String, Object> nameOf(String name) {
    List<String> parts = split(name, COMMA);
    if (name.contains("family=")) {
      return ofParts(parts);
    }
    List<String> words = parts.isEmpty() ? List.of() : split(parts.get(0), SPACE);
    if (words.isEmpty() || (parts.size() == 1 && words.size() == 1)) {
      return Map.of("literal", name.equals("others") ? "et al." : TexText.of(name));
    }
    // The particle runs from the first word in lower case to the last, and the family name has at
    // least one word.
    int[] lower =
        IntStream.range(0, words.size() - 1).filter(i -> isLowerCase(words.get(i))).toArray();
    int particle = parts.size() > 1 ? 0 : lower.length > 0 ? lower[0] : words.size() - 1;
    int family = lower.length > 0 ? lower[lower.length - 1] + 1 : particle;
    Map<String, Object> csl = new TreeMap<>();
    csl.put(
        "given",
        TexText.of(
            parts.size() > 1
                ? parts.get(parts.size() - 1)
                : String.join(" ", words.subList(0, particle))));
    csl.put("non-dropping-particle", TexText.of(String.join(" ", words.subList(particle, family))));
    csl.put("family", TexText.of(String.join(" ", words.subList(family, words.size()))));
    csl.put(
        "suffix",
        TexText.of(parts.size() > 2 ? String.join(", ", parts.subList(1, parts.size() - 1)) : ""));
    csl.replaceAll((part, text) -> text.toString().replace('\u00a0', ' '));
    csl.values().removeIf(""::equals);
    return csl;
  }

  /** BibLaTeX can name each part, as in {@code family=Beethoven, prefix=van}. */
  private static Map<String, Object> ofParts(List<String> parts) {
    Map<String, Object> csl = new TreeMap<>();
    parts.stream()
        .map(part -> part.split(" ?= ?", 2))
        .filter(pair -> pair.length == 2 && pair[0].matches("family|given|prefix|suffix"))
        .forEach(
            pair ->
                csl.put(pair[0].replace("prefix", "non-dropping-particle"), TexText.of(pair[1])));
    return csl;
  }

  private static boolean isLowerCase(String word) {
    String text = TexText.of(word);
    return !text.isEmpty()
        && Character.isLowerCase(text.charAt(0))
        && (!word.startsWith("{") || word.startsWith("{\\"));
  }

  /** Splits text outside braces, which the pattern must match too. */
  private static List<String> split(String text, Pattern separator) {
    List<String> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (Matcher found = separator.matcher(text); found.find(); ) {
      if ("{}".contains(found.group())) {
        depth += found.group().equals("{") ? 1 : -1;
      } else if (depth == 0) {
        parts.add(text.substring(start, found.start()).strip());
        start = found.end();
      }
    }
    parts.add(text.substring(start).strip());
    parts.removeIf(String::isEmpty);
    return parts;
  }
}
