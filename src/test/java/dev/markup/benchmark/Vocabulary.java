package dev.markup.benchmark;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/**
 * Made-up words that are built like English ones, and are as unevenly used: a few thousand in a
 * book.
 */
final class Vocabulary {
  private static final String COMMON =
      """
      the of and to a in that is it for was with as on be this by not are at from or we an which but \
      have you one can all if when there will each so more their into than then its other some would \
      these only what first also it’s don’t new use between may any after through where value same""";
  private static final String PREFIXES = "- - re un pre over inter con dis sub mis out de";
  private static final String STEMS =
      """
      form port struct view press count light mark place turn work point load sign call test list \
      print sort stack stream block record order cover direct gather measure number pattern reason \
      sample balance channel figure harbour anchor weather current signal travel whisper garden \
      letter market winter shadow thread branch ground search match frame trust change scale café""";
  private static final String SUFFIXES = "- s ed ing er ers able ment ation ly ness ful";

  private final List<String> words = new ArrayList<>(List.of(COMMON.split(" ")));

  Vocabulary() {
    Set<String> rare = new LinkedHashSet<>();
    for (String prefix : PREFIXES.split(" ")) {
      for (String suffix : SUFFIXES.split(" ")) {
        for (String stem : STEMS.split(" ")) {
          rare.add((prefix + stem + suffix).replace("-", ""));
        }
      }
    }
    words.addAll(rare);
  }

  /** By Zipf's law, the frequency of a word is inverse to its rank. */
  String next(Random random) {
    return words.get((int) (2 * Math.pow(words.size() / 2.0 + 1, random.nextDouble())) - 2);
  }
}
