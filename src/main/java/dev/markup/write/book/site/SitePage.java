package dev.markup.write.book.site;

import dev.markup.book.model.Matter;
import dev.markup.book.model.PlainText;
import dev.markup.book.model.TocEntry;
import java.util.List;

/**
 * A page of a site.
 *
 * @param position its index in the order of reading. The home page has 0
 * @param file its path in the site
 * @param number what comes before its title, such as {@code 2} or {@code Part I}, or an empty
 *     string
 * @param title short enough to be repeated on other pages
 * @param chapters the indexes of those that it shows. Only the home page can have several, or none
 * @param sections the headings below its own
 */
record SitePage(
    int position,
    String file,
    String number,
    String title,
    Matter matter,
    List<Integer> chapters,
    List<TocEntry> sections) {
  private static final int MAX_TITLE_LENGTH = 120;

  SitePage {
    title = shortened(title);
  }

  static String shortened(String title) {
    return PlainText.shortened(title, MAX_TITLE_LENGTH);
  }

  boolean isHome() {
    return position == 0;
  }

  String numberAndTitle() {
    return (number + " " + title).strip();
  }
}
