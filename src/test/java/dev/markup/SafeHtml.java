package dev.markup;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.project.Publication;
import java.util.Map;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;

/** The list of what untrusted text may put into a page, checked as a browser would parse it. */
public final class SafeHtml {
  private static final String PREFIX = "c7-";
  private static final Set<String> ELEMENTS =
      Set.of(
          "a abbr b blockquote br caption code dd div dl dt em figcaption figure h1 h2 h3 h4 h5 h6 hr i li nav ol p pre s section span strong sub sup table tbody td th thead tr u ul"
              .split(" "));
  private static final Map<String, String> VALUES =
      Map.ofEntries(
          Map.entry("id", PREFIX + "\\S+"),
          Map.entry("class", "((markup-[a-z0-9_-]+|language-[\\w+#.-]+)( |$))+"),
          Map.entry(
              "href",
              "#"
                  + PREFIX
                  + "\\S+|(?i:https?|mailto|s?ftp|tel|sms|urn|geo|irc|news|nntp|ssh|git|xmpp|gopher):\\S*|(?!#.)[^:\\s]*([/?#]\\S*)?"),
          Map.entry("rel", "nofollow ugc"),
          Map.entry("role", "doc-[a-z]+|separator"),
          Map.entry("align", "left|center|right|justify"),
          Map.entry("dir", "ltr|rtl|auto"),
          Map.entry("lang", "[\\w-]+"),
          Map.entry("title", "(?s).*"),
          Map.entry("aria-label", ".*"),
          Map.entry("aria-level", "\\d+"),
          Map.entry("tabindex", "0"),
          Map.entry("start", "-?\\d+"),
          Map.entry("value", "-?\\d+"),
          Map.entry("colspan", "\\d+"),
          Map.entry("rowspan", "\\d+"));

  private SafeHtml() {}

  /** Converts untrusted text, checks the result, and returns it. */
  public static String of(String format, String text, int edition) {
    Publication comment =
        Markup.untrusted()
            .withReadOptions(options -> options.withEdition(edition))
            .withBook(book -> book.withIdPrefix(PREFIX))
            .withText(format, text)
            .publish("html");
    String html = comment.hasOutput() ? comment.text() : "";
    check(html);
    return html;
  }

  static void check(String html) {
    Element body = Jsoup.parseBodyFragment(html).body();
    for (Element element : body.select("body *")) {
      assertTrue(ELEMENTS.contains(element.tagName()), () -> element.tagName() + " in " + html);
      for (Attribute attribute : element.attributes()) {
        assertTrue(
            VALUES.containsKey(attribute.getKey())
                && attribute.getValue().matches(VALUES.get(attribute.getKey())),
            () -> attribute + " in " + html);
      }
      assertTrue(
          !element.hasAttr("href")
              || element.attr("href").startsWith("#" + PREFIX)
              || element.hasAttr("rel"),
          html);
    }
  }
}
