package dev.markup.write.book.html;

import dev.markup.book.model.Attributes;
import dev.markup.book.model.Block;
import dev.markup.book.model.Book;
import dev.markup.book.model.Link;
import dev.markup.book.model.Metadata;
import dev.markup.book.model.ReferenceList;
import dev.markup.book.model.Symbol;
import dev.markup.book.model.TitlePage;
import dev.markup.book.model.TocEntry;
import java.util.List;
import java.util.Locale;

/**
 * Prints what publishing adds before and after the text: title pages, tables of contents, the
 * bibliography and the index.
 */
public final class HtmlFrontMatter {
  private final Book book;
  private final HtmlWriter out;
  private final HtmlInlines inlines;

  HtmlFrontMatter(Book book, HtmlWriter out, HtmlInlines inlines) {
    this.book = book;
    this.out = out;
    this.inlines = inlines;
  }

  /** Prints the title and the author, the copyright, or the dedication. */
  public void titlePage(TitlePage page) {
    String tag = page.kind() == TitlePage.Kind.TITLE ? "header" : "div";
    out.open(tag, "class", "markup-" + page.kind().name().toLowerCase(Locale.ROOT) + "-page")
        .raw("\n");
    for (Metadata.TitleLine line : page.lines()) {
      out.open("p", "class", "markup-" + line.field().key())
          .text(line.text().text())
          .closeLine("p");
    }
    out.closeLine(tag);
  }

  /** Prints nested lists of links to headings, down to a depth. */
  public void outline(List<TocEntry> entries, int levels) {
    if (levels > 0 && !entries.isEmpty()) {
      out.raw("<ol>\n");
      for (TocEntry entry : entries) {
        out.open(
            "li", entry.level() == 0 ? Attributes.NONE.withClass("markup-part") : Attributes.NONE);
        inlines.internalLink(new Link(Attributes.NONE, entry.line()), entry.anchor());
        outline(entry.children(), entry.levelsBelow(levels));
        out.closeLine("li");
      }
      out.closeLine("ol");
    }
  }

  void contents(Block.Contents contents) {
    String title = book.word(contents.name());
    Attributes own =
        contents
            .attributes()
            .withClass(contents.isOutline() ? "markup-contents" : "markup-contents markup-list");
    (contents.isOutline()
            ? out.open("nav", own, "role", "doc-toc", "aria-label", title)
            : out.open("nav", own, "aria-label", title))
        .raw("\n");
    out.open("p").text(title).closeLine("p");
    outline(contents.entries(), book.contentsDepth());
    out.closeLine("nav");
  }

  void referenceList(ReferenceList list) {
    String kind = list.isIndex() ? "index" : "bibliography";
    out.open("div", list.attributes().withClass("markup-" + kind), "role", "doc-" + kind).raw("\n");
    for (ReferenceList.Entry entry : list.children()) {
      out.open(
          "p",
          list.isIndex()
              ? entry.attributes().withClass("markup-level-" + entry.level())
              : entry.attributes());
      inlines.visitAll(Symbol.afterNumber(entry.label(), entry.children()));
      out.closeLine("p");
    }
    out.closeLine("div");
  }
}
