package dev.markup.html;

import dev.markup.schema.Tags;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Attribute;

/** Chooses the attributes of an HTML element that our tree has a meaning for. */
final class HtmlAttributes {
  private static final Set<String> GLOBAL = Set.of("id", "class", "title", "lang", "dir");

  /** These say how a browser loads or opens something, which is no part of the content. */
  private static final Set<String> IGNORED =
      Set.of(HtmlSource.INDEX, "open", "controls", "rel", "target", "loading", "markdown", "scope");

  private static final Map<String, Set<String>> OWN =
      Map.of(
          "link", Set.of("href"),
          "img", Set.of("src", "alt", "width", "height"),
          "embed", Set.of("src", "width", "height", "loop", "autoplay"),
          "ol", Set.of("start"),
          "li", Set.of("value"),
          "td", Set.of("colspan", "rowspan"),
          "th", Set.of("colspan", "rowspan"),
          "span", Set.of("color"));

  private static final Pattern SIZE =
      Pattern.compile("(?i)\\s*(width|height)\\s*:\\s*([\\d.]+[a-z%]+)\\s*");
  private static final Pattern ALIGNMENT =
      Pattern.compile("(?i)\\s*text-(align)\\s*:\\s*(left|center|right|justify)\\s*");

  private HtmlAttributes() {}

  /** Returns them for an element that becomes a tag. Each other name is passed to a consumer. */
  static Map<String, String> of(
      org.jsoup.nodes.Element element, String tag, Consumer<String> leftOut) {
    Map<String, String> kept = new LinkedHashMap<>();
    for (Attribute attribute : element.attributes()) {
      String name = renamed(attribute.getKey(), tag);
      if (name.equals("style")) {
        addStyle(attribute.getValue(), tag, kept, leftOut);
      } else if (isKept(name, tag)) {
        kept.putIfAbsent(name, attribute.getValue());
      } else if (!IGNORED.contains(name)) {
        leftOut.accept(name);
      }
    }
    return kept;
  }

  private static String renamed(String name, String tag) {
    return !tag.equals("link")
        ? name
        : name.equals("name") ? "id" : name.equals("src") ? "href" : name;
  }

  private static boolean isKept(String name, String tag) {
    return GLOBAL.contains(name)
        || name.matches("data-[a-z0-9_.-]+")
        || OWN.getOrDefault(tag, Set.of()).contains(name)
        || (name.equals("align")
            && (Set.of("p", "td", "th", HtmlNames.GROUP).contains(tag) || Tags.isHeading(tag)));
  }

  /** Of a style, only a picture's size and the alignment of text are taken. */
  private static void addStyle(
      String style, String tag, Map<String, String> kept, Consumer<String> leftOut) {
    for (String declaration : style.split(";", -1)) {
      Matcher known = (tag.equals("img") ? SIZE : ALIGNMENT).matcher(declaration);
      if (known.matches() && isKept(known.group(1).toLowerCase(Locale.ROOT), tag)) {
        kept.put(known.group(1).toLowerCase(Locale.ROOT), known.group(2));
      } else if (!declaration.isBlank()) {
        leftOut.accept("style");
      }
    }
  }
}
