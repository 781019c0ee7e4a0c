package dev.markup.write.book.site;

import dev.markup.book.model.Attributes;
import dev.markup.book.model.Block;
import dev.markup.book.model.Book;
import dev.markup.book.model.Matter;
import dev.markup.write.book.html.HtmlWriter;
import dev.markup.write.book.html.WebPage;
import java.util.List;

/** Prints one page of a site. All but the search and the copy buttons works without scripts. */
final class PagePrinter {
  private final Book book;
  private final SiteMap map;
  private final SitePage page;
  private final SiteContext links;
  private final WebPage html;
  private final HtmlWriter out;
  private final Navigation navigation;

  PagePrinter(Book book, SiteMap map, SitePage page, SiteContext links) {
    this.book = book;
    this.map = map;
    this.page = page;
    this.links = links;
    this.html = new WebPage(book, links);
    this.out = html.blocks().out();
    this.navigation = new Navigation(book, map, page, links, out);
  }

  byte[] print() {
    head();
    out.open(
            "body",
            "data-copy",
            book.word("copy"),
            "data-copied",
            book.word("copied"),
            "data-no-results",
            book.word("no-results"))
        .raw("\n");
    bar();
    out.raw("<main>\n");
    if (page.isHome()) {
      titlePage();
    }
    for (int chapter : page.chapters()) {
      html.blocks().chapter(book.chapters().get(chapter));
      html.endnotes(map.notesOf(chapter));
    }
    if (page.matter() == Matter.PART || (page.isHome() && !showsOutline())) {
      navigation.overview();
    }
    navigation.previousAndNext();
    out.raw("</main>\n");
    navigation.sidebar();
    return out.raw("</body>\n</html>\n").toByteArray();
  }

  private void head() {
    String ofBook = SitePage.shortened(book.metadata().titleOrDefault());
    html.startHead(page.title().equals(ofBook) ? ofBook : page.title() + " – " + ofBook);
    // Without an icon, a browser asks the top of the server for one.
    out.raw("<link rel=\"icon\" href=\"data:,\">\n");
    for (String sheet : List.of("site.css", "book.css")) {
      out.open("link", "rel", "stylesheet", "href", links.urlOfFile(SiteFiles.ASSETS + sheet))
          .raw("\n");
    }
    for (String script : List.of("site.js", "search.js")) {
      out.open("script", "defer", "", "src", links.urlOfFile(SiteFiles.ASSETS + script))
          .closeLine("script");
    }
    out.raw("</head>\n");
  }

  private void bar() {
    out.raw("<header class=\"markup-bar\">\n");
    out.open(
            "button",
            "type",
            "button",
            "popovertarget",
            Navigation.SIDEBAR,
            "aria-label",
            book.word("contents"))
        .closeLine("button");
    out.open("a", "class", "markup-skip", "href", "#" + Navigation.SIDEBAR)
        .text(book.word("contents"))
        .closeLine("a");
    out.open("a", "class", "markup-home", "href", links.urlOfFile(PageNames.HOME))
        .text(SitePage.shortened(book.metadata().titleOrDefault()))
        .closeLine("a");
    out.raw("<form class=\"markup-search\" role=\"search\" hidden>");
    out.open(
        "input",
        "type",
        "search",
        "placeholder",
        book.word("search"),
        "aria-label",
        book.word("search"),
        "autocomplete",
        "off");
    out.raw("<div class=\"markup-results\" aria-live=\"polite\"></div></form>\n</header>\n");
  }

  private void titlePage() {
    book.cover()
        .ifPresent(
            cover ->
                out.raw("<div class=\"markup-cover\">")
                    .empty(
                        "img",
                        Attributes.NONE,
                        links.attributesOf(cover, book.metadata().titleOrDefault()))
                    .closeLine("div"));
    (map.hasTextAtHome() ? book.titleBlocks() : book.titleBlocksWithTitle())
        .forEach(html.blocks().frontMatter()::titlePage);
  }

  private boolean showsOutline() {
    return page.chapters().stream()
        .flatMap(chapter -> book.chapters().get(chapter).blocks().stream())
        .anyMatch(block -> block instanceof Block.Contents contents && contents.isOutline());
  }
}
