package dev.markup.book.cite;

import dev.markup.io.Resources;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** Finds a style's CSL, and that of a language. */
final class CitationStyle {
  private static final Map<String, String> FILES =
      Map.of(
          "harvard",
          "harvard-cite-them-right",
          "lncs",
          "springer-lecture-notes-in-computer-science",
          "vancouver",
          "nlm-citation-sequence");

  private CitationStyle() {}

  static String builtIn(String name) {
    return Resources.text(CitationStyle.class, "csl/" + FILES.getOrDefault(name, name) + ".csl");
  }

  /** Returns the terms of the first language that has any. */
  static String locale(String... tags) {
    return Stream.concat(Stream.of(tags), Stream.of("en-US"))
        .map(tag -> "csl/locales-" + tag + ".xml")
        .filter(name -> CitationStyle.class.getResource(name) != null)
        .findFirst()
        .map(name -> Resources.text(CitationStyle.class, name))
        .orElseThrow();
  }

  /**
   * Returns a style with no DTD, which citeproc would fetch, and with a place for the letter after
   * a year, which it would omit.
   */
  static String prepared(String xml) throws IOException {
    Document document = Jsoup.parse(xml, "", Parser.xmlParser());
    document.outputSettings().prettyPrint(false);
    Element style = document.selectFirst("style:has(> citation):has(> bibliography)");
    if (style == null) {
      Element parent = document.selectFirst("link[rel=independent-parent]");
      throw new IOException(
          parent == null
              ? "it is not a style with citations and a bibliography"
              : "it only points to the style " + parent.attr("href"));
    } else if (style.attr("class").equals("note")) {
      throw new IOException("it is made for citations in notes, and these are in the text");
    }
    if (style.select("[variable=year-suffix]").isEmpty()) {
      for (Element date : style.select("date[variable=issued]")) {
        if (date.attr("date-parts").equals("year")
            || date.children().eachAttr("name").equals(List.of("year"))) {
          Element group =
              new Element("group")
                  .attr("prefix", date.attr("prefix"))
                  .attr("suffix", date.attr("suffix"));
          date.removeAttr("prefix").removeAttr("suffix").replaceWith(group);
          group.appendChild(date).appendElement("text").attr("variable", "year-suffix");
        }
      }
    }
    return style.outerHtml();
  }
}
