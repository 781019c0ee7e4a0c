package dev.markup.book.pass;

import java.text.CollationKey;
import java.text.Collator;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The alphabet of a language. Terms that start with no letter come first. */
final class IndexOrder {
  private final Locale locale;
  private final Collator letters;

  /** What terms are sorted by. */
  record Key(boolean startsWithLetter, List<CollationKey> words, String term)
      implements Comparable<Key> {
    @Override
    public int compareTo(Key other) {
      int order = Boolean.compare(startsWithLetter, other.startsWithLetter);
      order =
          order != 0
              ? order
              : Arrays.compare(
                  words.toArray(CollationKey[]::new), other.words.toArray(CollationKey[]::new));
      return order != 0 ? order : term.compareTo(other.term);
    }
  }

  IndexOrder(String language) {
    locale = Locale.forLanguageTag(language);
    letters = Collator.getInstance(locale);
    letters.setDecomposition(Collator.CANONICAL_DECOMPOSITION);
    letters.setStrength(Collator.PRIMARY);
  }

  /** Terms are compared word by word, so "cache line" comes before "cached". */
  Key keyOf(String term) {
    return new Key(
        !letterOf(term).isEmpty(),
        Stream.of(sortable(term).split("[ -]", -1)).map(letters::getCollationKey).toList(),
        term);
  }

  /** Returns the heading of a term's group, or an empty string. */
  String letterOf(String term) {
    String word = sortable(term);
    if (word.isEmpty()
        || !Character.isLetter(word.codePointAt(0))
        || Character.isIdeographic(word.codePointAt(0))) {
      return "";
    }
    String first = Character.toString(word.codePointAt(0));
    String base =
        Character.toString(Normalizer.normalize(first, Normalizer.Form.NFD).codePointAt(0));
    // A pair such as the Czech ch is a letter if it comes after all else that starts like it.
    boolean isPair =
        word.matches("[a-z][a-s].*") && letters.compare(word.substring(0, 2), first + "zz") > 0;
    return (letters.equals(first, base) ? base : first).toUpperCase(locale)
        + (isPair ? word.substring(1, 2) : "");
  }

  private String sortable(String term) {
    return term.replaceFirst("^[\\p{Pi}\\p{Pf}\"'„‚(]+(?=\\p{L})", "").toLowerCase(locale);
  }
}
