package dev.markup.write.tree.markup;

import dev.markup.book.Urls;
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

/** Gives links that have a URL a key and a definition in its place. */
final class LinkKeys {
  private static final int LONGEST_KEY = 60;
  private static final int WORDS_IN_KEY = 3;
  private static final Set<String> STYLES =
      Set.of("link", "em", "strong", "i", "b", "code", "abbr");
  private static final Pattern PLACE = Pattern.compile("#\\S+");
  private static final Pattern NO_WORD = Pattern.compile("[^\\p{L}\\p{N}]++");

  /** The keys that are in use, in the form in which they are compared. */
  private final Set<String> taken = new HashSet<>();

  private final Map<Use, String> keys = new HashMap<>();
  private final Map<String, Integer> lastNumbers = new HashMap<>();
  private final List<Node> definitions = new ArrayList<>();

  private record Use(String wishedKey, String url) {}

  /** Takes the document, whose own keys must keep their meaning. */
  LinkKeys(Element body) {
    for (Element link : body.findAll("link")) {
      if (link.attribute("href").isEmpty()) {
        taken.add(Whitespace.key(link.findAll("key").stream().findFirst().orElse(link).text()));
      }
    }
  }

  /** Returns a link that leads to a URL by its text alone, if it can, or else by a key. */
  Element leadTo(Element link, String url) {
    boolean isPlain =
        link.walk()
            .allMatch(node -> !(node instanceof Element inner) || STYLES.contains(inner.tag()));
    String text = Whitespace.single(link.text()).strip();
    if (!Shapes.holdsTags(link) && isAddress(text, url)) {
      return link.withTag(url.equals(text) ? "url" : "email");
    }
    boolean canBeKey = isPlain && !text.isEmpty() && text.length() <= LONGEST_KEY;
    String key =
        PLACE.matcher(url).matches()
            ? url
            : keyFor(canBeKey ? text : firstWords(isPlain ? text : descriptionIn(link)), url, link);
    return canBeKey && Whitespace.key(key).equals(Whitespace.key(text))
        ? link
        : Idioms.endingIn(link, "key", key);
  }

  /** Returns the definitions that have been made since the last call. */
  List<Node> takeDefinitions() {
    List<Node> made = List.copyOf(definitions);
    definitions.clear();
    return made;
  }

  private String keyFor(String wished, String url, Element link) {
    return keys.computeIfAbsent(
        new Use(Whitespace.key(wished), url), use -> define(wished, url, link));
  }

  private String define(String wished, String url, Element link) {
    String key = wished;
    while (!taken.add(Whitespace.key(key))) {
      key = wished + " " + lastNumbers.merge(Whitespace.key(wished), 2, (last, first) -> last + 1);
    }
    String spelled = url.replace("<", "%3C").replace(">", "%3E").replace("\n", "%0A");
    List<Node> parts =
        List.of(Idioms.holding("link", key, link), Idioms.holding("url", spelled, link));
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
        NO_WORD
            .splitAsStream(text)
            .filter(word -> !word.isEmpty())
            .limit(WORDS_IN_KEY)
            .collect(Collectors.joining(" "));
    return words.isEmpty() || words.length() > LONGEST_KEY ? "link" : words;
  }
}
