package dev.markup.write.book.html;

import dev.markup.book.context.Capabilities;
import dev.markup.book.context.Capabilities.Feature;
import dev.markup.book.image.Image;
import dev.markup.book.model.Book;
import dev.markup.book.model.Note;
import dev.markup.io.OutputSet;
import dev.markup.report.Reporter;
import dev.markup.write.WriteContext;
import dev.markup.write.book.Renderer;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes a book as one page that needs no other file. */
public final class HtmlRenderer implements Renderer {
  private static final Capabilities CAPABILITIES =
      new Capabilities(
          "HTML",
          EnumSet.of(
              Feature.FRAGMENTS,
              Feature.FLOATS,
              Feature.LINKS_TO_NOTES,
              Feature.ANY_URL_SCHEME,
              Feature.LINKS_TO_FILES,
              Feature.EMPTY_URLS,
              Feature.REMOTE_MEDIA,
              Feature.VIEWER_DRAWS_IMAGES,
              Feature.HTML_IN_SVG,
              Feature.SYSTEM_FONTS,
              Feature.FILTERS_TEXT,
              Feature.WEB_PAGE),
          EnumSet.allOf(Image.Kind.class),
          Set.of("html"));

  @Override
  public Capabilities capabilities() {
    return CAPABILITIES;
  }

  @Override
  public OutputSet render(Book book, WriteContext context, Reporter reporter) throws IOException {
    OnePage links = new OnePage(book);
    WebPage page = new WebPage(book, links);
    HtmlWriter out = page.blocks().out();
    if (context.stream() == null && context.workspace().output().isEmpty()) {
      out.keepStrings();
    }
    boolean isWhole = !book.options().fragment();
    if (isWhole) {
      page.startHead(book.metadata().titleOrDefault());
      // In CSS "\/" is a slash, so the style sheet cannot end its own element.
      out.raw("<style>\n")
          .raw(StyleSheet.of(book, links, context.workspace(), reporter).replace("</", "<\\/"));
      links.writeSharedImages(out);
      out.raw("</style>\n</head>\n<body>\n<main>\n");
      book.titleBlocks().forEach(page.blocks().frontMatter()::titlePage);
    }
    Map<Integer, List<Note>> notes =
        book.appearance().notesByChapter()
            ? book.notesOfChapters()
            : Map.of(book.chapters().size() - 1, book.notes());
    for (int i = 0; i < book.chapters().size(); i++) {
      page.blocks().chapter(book.chapters().get(i));
      page.endnotes(notes.getOrDefault(i, List.of()));
    }
    out.raw(isWhole ? "</main>\n</body>\n</html>\n" : "");
    return out.finish();
  }
}
