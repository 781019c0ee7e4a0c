package dev.markup.read.commonmark;

import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What GitHub makes of headings, quotes and fences, after its Markdown has been parsed. */
final class GitHubRules {
  private static final Pattern NOT_IN_ID =
      Pattern.compile("[^\\p{L}\\p{M}\\p{Nd}\\p{Nl}\\p{Pc} -]");
  private static final Pattern ALERT =
      Pattern.compile("\\[!(NOTE|TIP|IMPORTANT|WARNING|CAUTION)][ \t]*", Pattern.CASE_INSENSITIVE);

  private final Map<String, Integer> repeats = new HashMap<>();

  /** Returns a heading with its id. A repeat gets a number, from 1. */
  Element withId(Element heading) {
    String slug =
        NOT_IN_ID
            .matcher(visibleText(heading).toLowerCase(Locale.ROOT))
            .replaceAll("")
            .replace(' ', '-');
    String id = slug;
    while (repeats.putIfAbsent(id, 0) != null) {
      id = slug + "-" + repeats.merge(slug, 1, Integer::sum);
    }
    return id.isEmpty() ? heading : heading.withAttribute("id", id);
  }

  /** Returns a quote as a box, if its first line, which is given, is only a mark such as [!TIP]. */
  static Element asAlert(Element quote, String firstLine) {
    Matcher mark = ALERT.matcher(firstLine);
    if (!mark.matches()
        || !(quote.children().get(0) instanceof Element paragraph
            && paragraph.children().get(0) instanceof Text start
            && start.text().startsWith(firstLine.strip()))) {
      return quote;
    }
    List<Node> words = new ArrayList<>(paragraph.children());
    words.set(
        0,
        new Text(start.text().substring(firstLine.strip().length()).stripLeading(), start.range()));
    if (words.size() > 1
        && words.get(0).text().isEmpty()
        && words.get(1) instanceof Element next
        && next.tag().equals("br")) {
      words.remove(1);
    }
    List<Node> blocks = new ArrayList<>(quote.children());
    blocks.set(0, paragraph.withChildren(words));
    blocks.removeIf(block -> block.equals(Element.of("p")));
    String kind = mark.group(1).toLowerCase(Locale.ROOT);
    return quote.withTag(kind.equals("note") ? "info" : kind).withChildren(blocks);
  }

  private static String visibleText(Node node) {
    if (!(node instanceof Element element)) {
      return node.text();
    }
    return element.tag().equals("raw")
        ? ""
        : element.children().stream().map(GitHubRules::visibleText).collect(Collectors.joining());
  }
}
