package dev.markup.text;

import java.util.Locale;

/** Facts about a language tag such as {@code pt-BR}. */
public final class Languages {
  private Languages() {}

  /** Returns the language without its region, such as {@code pt}. */
  public static String base(String tag) {
    int hyphen = tag.indexOf('-');
    return (hyphen < 0 ? tag : tag.substring(0, hyphen)).toLowerCase(Locale.ROOT);
  }

  /**
   * Returns whether the tag's script, or else its language's usual one, runs from right to left.
   */
  public static boolean isRightToLeft(String tag) {
    if (tag.equals("en")) {
      return false;
    }
    String script = Locale.forLanguageTag(tag).getScript();
    return script.isEmpty()
        ? base(tag)
            .matches("ar[bcyz]?|he|heb|iw|hbo|fas?|per|prs|ur|ps|sd|ks|ug|yi|ji|dv|ckb|syr|nqo")
        : script.matches("Arab|Aran|Hebr|Syrc|Thaa|Nkoo|Adlm|Rohg|Mand|Samr");
  }

  /** Returns whether a character is Chinese or Japanese, which are written without spaces. */
  public static boolean isUnspaced(int c) {
    return (c >= 0x2E80 && c < 0x3130)
        || (c >= 0x31F0 && c < 0xA000)
        || (c >= 0xF900 && c < 0xFB00)
        || (c >= 0xFF00 && c < 0xFFA0)
        || (c >= 0x20000 && c < 0x40000);
  }
}
