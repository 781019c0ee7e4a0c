package dev.markup.html;

import dev.markup.schema.Tags;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What each of HTML's elements is in our tree. */
public final class HtmlNames {
  /** A container with no meaning of its own. It aligns only if it is told to. */
  static final String GROUP = "align";

  public static final Set<String> VOID =
      names("br hr img wbr source track col area input meta link base embed param");

  /** These need no closing tag. */
  static final Set<String> SELF_CLOSING = names("p li dt dd tr td th thead tbody tfoot option");

  /** These are dropped with their content. */
  public static final Set<String> CODE = names("script style");

  /** These have no meaning in our tree. They are dropped, and their content is kept. */
  private static final Set<String> OTHERS =
      names(
          "area base bdo body button canvas circle col colgroup datalist defs dialog ellipse embed form g"
              + " head html input label line link map marquee math menu meta meter mi mn mo mrow noscript"
              + " object optgroup option output param path polygon polyline progress rect select source svg"
              + " template text textarea title track script style");

  private static final Map<String, String> TAGS = new HashMap<>();

  static {
    names(
            "abbr b blockquote br caption code dd dl dt em h1 h2 h3 h4 h5 h6 hr i img li ol p pre s"
                + " section span strong sub sup table tbody td th thead tr u ul")
        .forEach(name -> TAGS.put(name, name));
    alias(
        GROUP,
        "address article aside center details div fieldset figure footer header hgroup main nav");
    alias("p", "figcaption legend summary");
    alias("span", "bdi big data font mark nobr picture q rp rt ruby small time wbr");
    alias("code", "kbd samp tt");
    alias("i", "cite dfn var");
    alias("s", "del strike");
    alias("u", "ins");
    alias("abbr", "acronym");
    alias("tbody", "tfoot");
    alias("link", "a iframe");
    alias("embed", "audio video");
  }

  private HtmlNames() {}

  static @Nullable String tagFor(String name) {
    return TAGS.get(name);
  }

  /** Returns whether an element cannot be in a paragraph. */
  public static boolean isBlock(String name) {
    return name.equals("form") || Tags.of(TAGS.getOrDefault(name, "span")).kind().isBlock();
  }

  static boolean isKnown(String name) {
    return TAGS.containsKey(name) || OTHERS.contains(name);
  }

  private static void alias(String tag, String names) {
    names(names).forEach(name -> TAGS.put(name, tag));
  }

  private static Set<String> names(String spaced) {
    return Set.of(spaced.split(" ", -1));
  }
}
