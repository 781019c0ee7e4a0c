package dev.markup.write.tree.markup;

import dev.markup.text.Urls;
import dev.markup.text.Whitespace;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Replaces the URLs of links with keys, and collects the matching link definitions. */
final class LinkRewriter {
  private static final int MAX_KEY_LENGTH = 60;
  private static final int MAX_KEY_WORDS = 3;
  private static final Set<String> STYLES =
      Set.of("link", "em", "strong", "i", "b", "code", "abbr");
  private static final Pattern FRAGMENT = Pattern.compile("#\\S+");
  private static final Pattern NON_WORD = Pattern.compile("[^\\p{L}\\p{N}]++");

  /** The keys in use, normalised for comparison. */
  private final Set<String> taken = new HashSet<>();

  private final Map<KeyAndUrl, String> keys = new HashMap<>();
  private final Map<String, Integer> lastNumbers = new HashMap<>();
  private final List<Node> definitions = new ArrayList<>();

  private record KeyAndUrl(String preferredKey, String url) {}

  /** Reserves the document's existing keys, which must keep their meaning. */
  LinkRewriter(Element body) {
    for (Element link : body.findAll("link")) {
      if (link.attribute("href").isEmpty()) {
        taken.add(Whitespace.key(link.findAll("key").stream().findFirst().orElse(link).text()));
      }
    }
  }

  /** Returns a link that resolves to a URL: by its text alone if possible, otherwise by a key. */
  Element linkTo(Element link, String url) {
    boolean isPlain =
        link.walk()
            .allMatch(node -> !(node instanceof Element inner) || STYLES.contains(inner.tag()));
    String text = Whitespace.single(link.text()).strip();
    if (!FormSelector.hasChildElements(link) && isAddress(text, url)) {
      return link.withTag(url.equals(text) ? "url" : "email");
    }
    boolean canBeKey = isPlain && !text.isEmpty() && text.length() <= MAX_KEY_LENGTH;
    String key =
        FRAGMENT.matcher(url).matches()
            ? url
            : keyFor(canBeKey ? text : firstWords(isPlain ? text : descriptionIn(link)), url, link);
    return canBeKey && Whitespace.key(key).equals(Whitespace.key(text))
        ? link
        : TreeRewriter.appendChild(link, "key", key);
  }

  /** Returns the definitions created since the last call. */
  List<Node> takeDefinitions() {
    List<Node> made = List.copyOf(definitions);
    definitions.clear();
    return made;
  }

  private String keyFor(String preferred, String url, Element link) {
    return keys.computeIfAbsent(
        new KeyAndUrl(Whitespace.key(preferred), url), use -> define(preferred, url, link));
  }

  private String define(String preferred, String url, Element link) {
    String key = preferred;
    while (!taken.add(Whitespace.key(key))) {
      key =
          preferred
              + " "
              + lastNumbers.merge(Whitespace.key(preferred), 2, (last, first) -> last + 1);
    }
    String escapedUrl = url.replace("<", "%3C").replace(">", "%3E").replace("\n", "%0A");
    List<Node> parts =
        List.of(
            TreeRewriter.textElement("link", key, link),
            TreeRewriter.textElement("url", escapedUrl, link));
    definitions.add(new Element("link_def", Map.of(), parts, link.range()));
    return key;
  }

  private static boolean isAddress(String text, String url) {
    return Urls.isAbsolute(url) && (url.equals(text) || url.equals("mailto:" + text));
  }

  private static String descriptionIn(Element link) {
    return link.findAll("alt").stream().findFirst().map(Element::text).orElse("");
  }

  private static String firstWords(String text) {
    String words =
        NON_WORD
            .splitAsStream(text)
            .filter(word -> !word.isEmpty())
            .limit(MAX_KEY_WORDS)
            .collect(Collectors.joining(" "));
    return words.isEmpty() || words.length() > MAX_KEY_LENGTH ? "link" : words;
  }
}
