package dev.markup.read.markup;

import dev.markup.grammar.ElementType;
import dev.markup.grammar.ParserRules;
import dev.markup.options.ReadOptions;
import dev.markup.tree.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The standard tags that an edited grammar gives other names. The names are swapped in pairs, so
 * that a tag whose construct has been renamed has no construct itself.
 */
public final class TagNames {
  private final Map<String, String> swaps = new HashMap<>();

  public TagNames(ReadOptions options) {
    ParserRules builtIn = MarkupReader.PARSER.grammar().rules();
    ParserRules edited = MarkupReader.PARSER.grammar().orEditIn(options).rules();
    List<List<String>> renames = new ArrayList<>();
    for (int rule = 1; rule < builtIn.names().size(); rule++) {
      int counterpart = edited.names().indexOf(builtIn.names().get(rule));
      boolean isRenamed =
          counterpart < 0
              && rule < edited.names().size()
              && !builtIn.names().contains(edited.names().get(rule));
      if (builtIn.labelsOf(rule).isEmpty() && (counterpart >= 0 || isRenamed)) {
        note(
            builtIn.elementOf(rule, 0),
            edited.elementOf(isRenamed ? rule : counterpart, 0),
            renames);
      }
    }
    int link = MarkupParser.LINK_OPEN;
    note(builtIn.elementStartedBy(link), edited.elementStartedBy(link), renames);
    for (List<String> pair : renames) {
      if (pair.stream().noneMatch(swaps::containsKey)) {
        swaps.put(pair.get(0), pair.get(1));
        swaps.put(pair.get(1), pair.get(0));
      }
    }
  }

  /** Returns the built-in grammar's name for a tag of the edited one, and the reverse. */
  public String swap(String tag) {
    return swaps.getOrDefault(tag, tag);
  }

  /** Swaps the tags of all the elements inside a root. */
  public Element swapIn(Element root) {
    return swaps.isEmpty()
        ? root
        : root.rewrite(
            node ->
                List.of(node instanceof Element inner ? inner.withTag(swap(inner.tag())) : node));
  }

  private static void note(
      @Nullable ElementType builtIn, @Nullable ElementType edited, List<List<String>> renames) {
    if (builtIn != null && edited != null && !builtIn.tag().equals(edited.tag())) {
      renames.add(List.of(builtIn.tag(), edited.tag()));
    }
  }
}
