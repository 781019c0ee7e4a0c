package dev.markup.read.markless;

import dev.markup.source.Passage;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * An option of a compound or a parameter of an embed.
 *
 * @param text all of it, with its escapes undone
 * @param name its first word, in lower case
 * @param value what follows that word
 */
record Setting(String text, String name, String value, Passage place) {
  private static final Pattern BLANKS = Pattern.compile("[ \t]+");

  static Setting of(Passage token) {
    String text = Spelling.unescaped(token);
    String[] parts = BLANKS.split(text, 2);
    return new Setting(
        text, parts[0].toLowerCase(Locale.ROOT), parts.length > 1 ? parts[1] : "", token);
  }
}
