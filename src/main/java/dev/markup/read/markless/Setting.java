package dev.markup.read.markless;

import dev.markup.source.SourceSpan;
import java.util.Locale;

/**
 * An option of a compound or a parameter of an embed.
 *
 * @param text all of it, unescaped
 * @param name its first word, in lower case
 * @param value what follows that word
 */
record Setting(String text, String name, String value, SourceSpan location) {

  static Setting of(SourceSpan token) {
    String text = TokenText.unescaped(token);
    int nameEnd = 0;
    while (nameEnd < text.length() && !Cursor.isSpaceOrTab(text.charAt(nameEnd))) {
      nameEnd++;
    }
    int value = nameEnd;
    while (value < text.length() && Cursor.isSpaceOrTab(text.charAt(value))) {
      value++;
    }
    return new Setting(
        text, text.substring(0, nameEnd).toLowerCase(Locale.ROOT), text.substring(value), token);
  }
}
