package dev.markup.write.book.site;

import dev.markup.book.model.Attributes;
import dev.markup.book.model.Book;
import dev.markup.book.model.Matter;
import dev.markup.book.model.Symbol;
import dev.markup.book.model.TocEntry;
import dev.markup.write.book.html.HtmlWriter;
import java.util.List;
import java.util.function.Predicate;

/** Prints the links from one page of a site to the others. */
final class Navigation {
  static final String SIDEBAR = "markup-sidebar";

  /** The sidebar lists this many pages on each side of its own, so that a site's size is linear. */
  private static final int MAX_NEIGHBOURS = 100;

  private final Book book;
  private final List<SitePage> pages;
  private final int firstListed;
  private final SitePage page;
  private final SiteContext links;
  private final HtmlWriter out;

  Navigation(Book book, SiteMap map, SitePage page, SiteContext links, HtmlWriter out) {
    this.book = book;
    this.pages = map.pages();
    this.firstListed = map.hasTextAtHome() ? 0 : 1;
    this.page = page;
    this.links = links;
    this.out = out;
  }

  /** As a popover, it opens on a narrow screen without a script. */
  void sidebar() {
    int first = Math.max(firstListed, page.position() - MAX_NEIGHBOURS);
    int end = Math.min(pages.size(), page.position() + MAX_NEIGHBOURS + 1);
    out.open("nav", "id", SIDEBAR, "popover", "", "aria-label", book.word("contents")).raw("\n");
    linkToRest(first > firstListed);
    list(pages.subList(first, end), page::equals);
    linkToRest(end < pages.size());
    out.closeLine("nav");
  }

  /** Lists all pages on the home page, and the chapters of a part on that part's page. */
  void overview() {
    if (pages.size() == 1) {
      return;
    }
    out.raw("<div class=\"markup-contents\">\n");
    if (page.isHome()) {
      out.open("p").text(book.word("contents")).closeLine("p");
    }
    list(
        pages.subList(page.position() + 1, pages.size()).stream()
            .takeWhile(other -> page.isHome() || other.matter() == Matter.MAIN)
            .toList(),
        any -> true);
    out.closeLine("div");
  }

  void previousAndNext() {
    out.open(
            "nav",
            "class",
            "markup-pager",
            "aria-label",
            book.word("previous") + ", " + book.word("next"))
        .raw("\n");
    neighbour(page.position() - 1, "prev", "previous");
    neighbour(page.position() + 1, "next", "next");
    out.closeLine("nav");
  }

  private void neighbour(int position, String relation, String word) {
    if (position >= 0 && position < pages.size()) {
      SitePage other = pages.get(position);
      out.open("a", "rel", relation, "href", links.urlOfFile(other.file()));
      out.open("small").text(book.word(word)).close("small").text(" ");
      label(other.number(), other.title());
      out.closeLine("a");
    }
  }

  private void linkToRest(boolean isNeeded) {
    if (isNeeded) {
      out.open("a", "href", links.urlOfFile(PageNames.HOME), "aria-label", book.word("contents"))
          .text("…")
          .closeLine("a");
    }
  }

  private void list(List<SitePage> listed, Predicate<SitePage> showsSections) {
    out.raw("<ol>\n");
    for (SitePage other : listed) {
      out.open("li", attributesOf(other));
      out.open(
          "a",
          other.equals(page) ? Attributes.NONE.with("aria-current", "page") : Attributes.NONE,
          "href",
          links.urlOfFile(other.file()));
      label(other.number(), other.title());
      out.close("a");
      if (showsSections.test(other)) {
        sections(other.sections(), other.chapters(), book.contentsDepth() - 1);
      }
      out.closeLine("li");
    }
    out.closeLine("ol");
  }

  private Attributes attributesOf(SitePage listed) {
    if (listed.matter() == Matter.PART) {
      return Attributes.NONE.withClass("markup-part");
    }
    boolean endsMainMatter =
        !listed.isHome()
            && listed.matter() != Matter.MAIN
            && pages.get(listed.position() - 1).matter() == Matter.MAIN;
    return endsMainMatter ? Attributes.NONE.withClass("markup-after-main") : Attributes.NONE;
  }

  private void sections(List<TocEntry> entries, List<Integer> chapters, int levels) {
    List<TocEntry> here =
        entries.stream().filter(entry -> chapters.contains(entry.anchor().chapter())).toList();
    if (levels > 0 && !here.isEmpty()) {
      out.raw("<ol>\n");
      for (TocEntry entry : here) {
        out.raw("<li>").open("a", "href", links.urlOf(entry.anchor()));
        label(entry.number(), SitePage.shortened(entry.title()));
        out.close("a");
        sections(entry.children(), chapters, levels - 1);
        out.closeLine("li");
      }
      out.closeLine("ol");
    }
  }

  private void label(String number, String title) {
    if (!number.isEmpty()) {
      out.open("span", "class", Symbol.NUMBER_CLASS).text(number).close("span").text(" ");
    }
    out.text(title);
  }
}
