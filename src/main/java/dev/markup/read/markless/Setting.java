package dev.markup.read.markless;

import dev.markup.source.SourceSpan;
import java.util.Locale;

/**
 * An option of a compound or a parameter of an embed.
 *
 * @param text all of it, with its escapes undone
 * @param name its first word, in lower case
 * @param value what follows that word
 */
record Setting(String text, String name, String value, SourceSpan place) {

  static Setting of(SourceSpan token) {
    String text = Spelling.unescaped(token);
    int nameEnd = 0;
    while (nameEnd < text.length() && !Cursor.isBlank(text.charAt(nameEnd))) {
      nameEnd++;
    }
    int value = nameEnd;
    while (value < text.length() && Cursor.isBlank(text.charAt(value))) {
      value++;
    }
    return new Setting(
        text, text.substring(0, nameEnd).toLowerCase(Locale.ROOT), text.substring(value), token);
  }
}
