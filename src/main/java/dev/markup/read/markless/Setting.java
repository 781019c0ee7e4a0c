package dev.markup.read.markless;

import dev.markup.source.Passage;
import java.util.Locale;

/**
 * An option of a compound or a parameter of an embed: a name in lower case, and what follows it.
 */
record Setting(String name, String value, Passage place) {
  static Setting of(Passage token) {
    String[] parts = Spelling.unescaped(token).split("[ \t]+", 2);
    return new Setting(parts[0].toLowerCase(Locale.ROOT), parts.length > 1 ? parts[1] : "", token);
  }

  /** Returns all of it, in the case that was typed. */
  String text() {
    return Spelling.unescaped(place);
  }
}
