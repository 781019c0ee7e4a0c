package dev.markup.book.cite;

import dev.markup.book.model.Attributes;
import dev.markup.book.model.Inline;
import dev.markup.book.style.Style;
import dev.markup.book.style.TextStyle;
import dev.markup.schema.Effect;
import dev.markup.schema.Tags;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/**
 * A citation or an entry that citeproc has formatted. Only its text, its styles and its links are
 * taken from the HTML.
 */
public final class CslText {
  /** The tags that CSL allows in a field, which citeproc takes for text. */
  private static final Pattern FIELD_TAG =
      Pattern.compile("(?i)&lt;(/?(?:i|b|su[bp]|span)(?: (?:class|style)=[^<>]{1,60}?)?)&gt;");

  private static final Pattern WORK =
      Pattern.compile(Citeproc.WORK_START + "(\\d+)" + Citeproc.INDEX_END);

  /** To citeproc, BibTeX's "others" is one more name. */
  private static final Pattern BEFORE_OTHERS =
      Pattern.compile("(?<= )(?:&amp;|and|und|et|e|y|och|og) (?=et al\\.)");

  private final Element body;
  private final String label;

  CslText(String html) {
    String tagged =
        FIELD_TAG
            .matcher(BEFORE_OTHERS.matcher(CslItems.unmarked(html)).replaceAll(""))
            .replaceAll("<$1>");
    body =
        Jsoup.parseBodyFragment(
                WORK.matcher(tagged)
                    .replaceAll("<a data-work=$1>")
                    .replace(String.valueOf(Citeproc.WORK_END), "</a>"))
            .body();
    label = body.select(".csl-left-margin").remove().text();
  }

  /** Makes the links of a text. */
  public interface Links {
    /** Takes the index of a work among those that are cited. */
    Inline toWork(int work, List<Inline> text);

    Inline toUrl(String url, List<Inline> text);

    /** Returns text without what the book cannot print. */
    Inline.Text text(String text);
  }

  /** Returns what stands before an entry, such as {@code [1]}, or an empty string. */
  public String label() {
    return label;
  }

  public List<Inline> toInlines(Links links) {
    return convert(body, links, false);
  }

  private static List<Inline> convert(Element parent, Links links, boolean isInLink) {
    List<Inline> content = new ArrayList<>();
    for (Node node : parent.childNodes()) {
      if (node instanceof TextNode text && !(parent.isBlock() && isIndentation(text))) {
        content.add(links.text(text.getWholeText().replaceAll("[\\ue000-\\ue002]", "")));
      } else if (node instanceof Element element) {
        boolean isLink = element.tagName().equals("a") && !isInLink;
        List<Inline> inner = convert(element, links, isInLink || isLink);
        content.add(
            !isLink
                ? styled(element, inner)
                : element.attr("data-work").matches("\\d{1,9}")
                    ? links.toWork(Integer.parseInt(element.attr("data-work")), inner)
                    : links.toUrl(element.attr("href"), inner));
      }
    }
    return content;
  }

  private static boolean isIndentation(TextNode text) {
    return text.isBlank() && (text.previousSibling() == null || text.nextSibling() == null);
  }

  private static Inline styled(Element element, List<Inline> content) {
    String style = element.attr("style");
    String tag =
        style.matches(".*(italic|oblique).*")
            ? "i"
            : style.contains("bold") ? "b" : style.contains("underline") ? "u" : element.tagName();
    Effect effect = tag.matches("[ibu]|su[bp]") ? Tags.of(tag).effect() : null;
    if (effect != null) {
      return new Inline.Span(Attributes.NONE, tag, Style.direct(TextStyle.of(effect)), content);
    }
    return Inline.Span.styled(
        style.contains("small-caps") ? Style.direct(TextStyle.of(Effect.SMALL_CAPS)) : Style.NONE,
        content);
  }
}
