package dev.markup.write.book.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.book.context.Capabilities;
import dev.markup.book.context.Capabilities.Feature;
import dev.markup.book.image.Image;
import dev.markup.book.model.Book;
import dev.markup.io.OutputSet;
import dev.markup.io.Resources;
import dev.markup.report.Reporter;
import dev.markup.write.WriteContext;
import dev.markup.write.book.Renderer;
import dev.markup.write.book.html.StyleSheet;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Writes a book as the files of a site. */
public final class SiteRenderer implements Renderer {
  @Override
  public Capabilities capabilities() {
    return new Capabilities(
        "a site",
        EnumSet.of(
            Feature.COVER,
            Feature.FLOATS,
            Feature.LINKS_TO_NOTES,
            Feature.ANY_URL_SCHEME,
            Feature.LINKS_TO_FILES,
            Feature.EMPTY_URLS,
            Feature.VIEWER_DRAWS_IMAGES,
            Feature.HTML_IN_SVG,
            Feature.SYSTEM_FONTS,
            Feature.WEB_PAGE),
        EnumSet.allOf(Image.Kind.class),
        Set.of("html"));
  }

  @Override
  public OutputSet render(Book book, WriteContext context, Reporter reporter) {
    SiteMap map = new SiteMap(book, context.workspace());
    SiteFiles files = new SiteFiles(book, context.workspace(), reporter);
    for (SitePage page : map.pages()) {
      SiteContext links = new SiteContext(map, page.file(), files);
      files.put(page.file(), new PagePrinter(book, map, page, links).print());
    }
    String css = SiteFiles.ASSETS + "book.css";
    Map<String, String> assets = new TreeMap<>();
    assets.put(
        css, StyleSheet.of(book, new SiteContext(map, css, files), context.workspace(), reporter));
    assets.put(SiteFiles.ASSETS + "search-index.js", SearchIndex.script(book, map));
    // Lunr's licence asks for its text in each copy.
    assets.put(
        SiteFiles.ASSETS + "lunr.js",
        "/*\n" + resource("lunr/LICENSE") + "*/\n" + resource("lunr/lunr.min.js"));
    for (String name : List.of("site.css", "site.js", "search.js")) {
      assets.put(SiteFiles.ASSETS + name, resource(name));
    }
    assets.forEach((name, text) -> files.put(name, text.getBytes(UTF_8)));
    return new OutputSet(List.of(), files.all());
  }

  private static String resource(String name) {
    return Resources.text(SiteRenderer.class, name);
  }
}
