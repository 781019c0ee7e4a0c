package dev.markup.write.book.html;

import dev.markup.book.Alignment;
import dev.markup.book.Anchor;
import dev.markup.book.Attributes;
import dev.markup.book.Block;
import dev.markup.book.Book;
import dev.markup.book.Chapter;
import dev.markup.book.Extent;
import dev.markup.book.Inline;
import dev.markup.book.Link;
import dev.markup.book.Metadata;
import dev.markup.book.Note;
import dev.markup.book.Term;
import dev.markup.book.Topic;
import dev.markup.book.image.Image;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Prints the blocks of a book as HTML, for a web page or for a file of an EPUB. */
public final class HtmlBlocks implements Block.Visitor {
  private static final int DEEPEST_HEADING = 6;

  private final Book book;
  private final HtmlTags tags;
  private final HtmlSpans spans;

  /** Where the HTML lies, and so how it points to things. */
  public interface Site {
    /** Returns whether it is a file of an EPUB, which is XML. */
    boolean isEpub();

    /** Returns the URL of a place in the book. */
    String urlOf(Anchor target);

    /** Returns the URL of an image. */
    String urlOf(Image image);
  }

  /** Starts a file. */
  public HtmlBlocks(Book book, Site site) {
    this.book = book;
    this.tags = new HtmlTags(site.isEpub());
    this.spans = new HtmlSpans(tags, site);
  }

  /** Returns the output. */
  public HtmlTags tags() {
    return tags;
  }

  /** Prints the title, the author and so on, if there are any. */
  public void titleBlock(List<Metadata.Credit> credits) {
    if (!credits.isEmpty()) {
      tags.open("header", "class", "markup-title-page").raw("\n");
      for (Metadata.Credit credit : credits) {
        tags.open("p", "class", "markup-" + credit.field().key())
            .text(credit.words().text())
            .closeLine("p");
      }
      tags.closeLine("header");
    }
  }

  /** Prints a chapter, without the text of its notes. */
  public void chapter(Chapter chapter) {
    chapter
        .start()
        .target()
        .ifPresent(anchor -> tags.open("div", chapter.start()).closeLine("div"));
    blocks(chapter.blocks());
  }

  /** Prints the text of a note, with its links back in its last paragraph. */
  public void noteText(Note note, List<Inline> lead) {
    List<Block> blocks = new ArrayList<>(note.blocks());
    if (!lead.isEmpty()) {
      Block.Paragraph first = takeParagraph(blocks, 0);
      blocks.add(
          0,
          new Block.Paragraph(
              first.attributes(),
              Stream.concat(lead.stream(), first.content().stream()).toList(),
              false));
    }
    Block.Paragraph last = takeParagraph(blocks, blocks.size() - 1);
    blocks(blocks);
    tags.open("p", last.attributes());
    spans.print(last.content());
    spans.backlinks(note);
    tags.closeLine("p");
  }

  /** Prints nested lists of links to topics, down to a depth. */
  public void topics(List<Topic> topics, int levels) {
    if (levels > 0 && !topics.isEmpty()) {
      tags.raw("<ol>\n");
      for (Topic topic : topics) {
        tags.open("li");
        spans.reference(new Link(Attributes.NONE, topic.content()), topic.anchor());
        topics(topic.subtopics(), levels - 1);
        tags.closeLine("li");
      }
      tags.closeLine("ol");
    }
  }

  @Override
  public void paragraph(Block.Paragraph paragraph) {
    if (paragraph.isBare()) {
      spans.print(paragraph.content());
    } else {
      line("p", paragraph.attributes(), paragraph.content());
    }
  }

  @Override
  public void heading(Block.Heading heading) {
    int level = heading.level();
    Attributes own = heading.attributes();
    line(
        "h" + Math.min(level, DEEPEST_HEADING),
        level > DEEPEST_HEADING ? own.with("aria-level", Integer.toString(level)) : own,
        heading.content());
  }

  @Override
  public void verbatim(Block.Verbatim verbatim) {
    Attributes own = verbatim.attributes();
    tags.open("pre")
        .open(
            "code",
            verbatim.language().isEmpty() ? own : own.withClass("language-" + verbatim.language()));
    // Blank lines that start a listing are written as in Markdown Extra's HTML.
    String text = verbatim.words().text();
    int start = 0;
    for (; text.startsWith("\n", start); start++) {
      tags.empty("br", Attributes.NONE);
    }
    tags.text(text.substring(start)).close("code").closeLine("pre");
  }

  @Override
  public void quote(Block.Quote quote) {
    container("blockquote", quote.attributes(), quote.blocks());
  }

  @Override
  public void group(Block.Group group) {
    container(
        group.isSection() ? "section" : "div",
        Css.aligned(Css.styled(group.attributes(), group.style()), group.alignment()),
        group.blocks());
  }

  @Override
  public void items(Block.Items list) {
    String tag = list.isNumbered() ? "ol" : "ul";
    Attributes ofList = list.attributes();
    tags.open(
            tag, list.start() == 1 ? ofList : ofList.with("start", Integer.toString(list.start())))
        .raw("\n");
    for (Block.Item item : list.items()) {
      Attributes own = item.attributes();
      container(
          "li",
          list.isNumbered() && item.isWritten()
              ? own.with("value", Integer.toString(item.number()))
              : own,
          item.blocks());
    }
    tags.closeLine(tag);
  }

  @Override
  public void definitions(Block.Definitions list) {
    tags.open("dl", list.attributes()).raw("\n");
    for (Block.Entry entry : list.entries()) {
      container(entry.isTerm() ? "dt" : "dd", entry.attributes(), entry.blocks());
    }
    tags.closeLine("dl");
  }

  @Override
  public void table(Block.Table table) {
    tags.open("table", table.attributes()).raw("\n");
    if (!table.caption().isEmpty()) {
      line("caption", Attributes.NONE, table.caption());
    }
    for (Block.Rows part : table.parts()) {
      if (part.tag().isEmpty()) {
        part.rows().forEach(this::row);
      } else {
        tags.open(part.tag(), part.attributes()).raw("\n");
        part.rows().forEach(this::row);
        tags.closeLine(part.tag());
      }
    }
    tags.closeLine("table");
  }

  @Override
  public void figure(Block.Figure figure) {
    boolean floats = figure.side() == Alignment.LEFT || figure.side() == Alignment.RIGHT;
    Attributes own =
        floats
            ? Css.declared(figure.attributes(), "float: " + figure.side().word())
            : figure.attributes();
    Inline content = figure.content();
    // A share of the page's width must be the float's own, or it would be a share of the float.
    if (floats
        && content instanceof Inline.Picture picture
        && picture.frame().width() != null
        && picture.frame().width().isRelative()) {
      own = HtmlSpans.sized(own, "width", picture.frame().width());
      content = picture.within(new Inline.Frame(new Extent(1, true), picture.frame().height()));
    }
    tags.open("figure", own);
    content.accept(spans);
    if (!figure.caption().isEmpty()) {
      line("figcaption", Attributes.NONE, figure.caption());
    }
    tags.closeLine("figure");
  }

  @Override
  public void rule(Block.Rule rule) {
    if (rule.isDivider()) {
      tags.open("p", rule.attributes().withClass("markup-divider"), "role", "separator")
          .text(Block.Rule.DIVIDER)
          .closeLine("p");
    } else {
      tags.empty("hr", rule.attributes()).raw("\n");
    }
  }

  @Override
  public void contents(Block.Contents contents) {
    String title = Term.CONTENTS.in(book.metadata());
    tags.open(
            "nav",
            contents.attributes().withClass("markup-contents"),
            "role",
            "doc-toc",
            "aria-label",
            title)
        .raw("\n");
    tags.open("p").text(title).closeLine("p");
    topics(book.outline(), Topic.LISTED_LEVELS);
    tags.closeLine("nav");
  }

  /** Removes and returns the paragraph at an index, or returns an empty one if none is there. */
  private static Block.Paragraph takeParagraph(List<Block> blocks, int index) {
    return !blocks.isEmpty()
            && blocks.get(index) instanceof Block.Paragraph found
            && !found.isBare()
        ? (Block.Paragraph) blocks.remove(index)
        : new Block.Paragraph(Attributes.NONE, List.of(), false);
  }

  private void row(Block.Row row) {
    tags.open("tr", row.attributes()).raw("\n");
    for (Block.Cell cell : row.cells()) {
      container(
          cell.isHeader() ? "th" : "td",
          Css.aligned(cell.attributes(), cell.alignment()),
          cell.blocks());
    }
    tags.closeLine("tr");
  }

  private void line(String tag, Attributes attributes, List<Inline> content) {
    tags.open(tag, attributes);
    spans.print(content);
    tags.closeLine(tag);
  }

  private void container(String tag, Attributes attributes, List<Block> blocks) {
    tags.open(tag, attributes);
    blocks(blocks);
    tags.closeLine(tag);
  }

  private void blocks(List<Block> blocks) {
    for (Block block : blocks) {
      block.accept(this);
    }
  }
}
