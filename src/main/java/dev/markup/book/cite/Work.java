package dev.markup.book.cite;

import dev.markup.tree.Range;
import java.util.Map;
import java.util.function.Supplier;
import org.jsoup.Jsoup;

/**
 * An entry of a bibliography.
 *
 * @param fields as CSL JSON has them, in a fixed order. Most works of a large file are never asked
 *     for them
 */
public record Work(String key, Supplier<Map<String, Object>> fields, Range range) {
  /** Returns its title as plain text, without the tags that CSL allows. */
  public String title() {
    return Jsoup.parseBodyFragment(String.valueOf(fields.get().getOrDefault("title", ""))).text();
  }
}
