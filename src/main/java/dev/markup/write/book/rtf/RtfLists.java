package dev.markup.write.book.rtf;

import dev.markup.book.model.ItemList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The table of lists. A list inside another is a deeper level of the same one, where it can be. */
final class RtfLists {
  private static final int LEVELS = 9;

  private final List<Definition> definitions = new ArrayList<>();
  private final Map<String, Definition> onlyBullets = new HashMap<>();

  /** The format of each level that is used. */
  private record Definition(int number, Map<Integer, String> levels) {}

  /** The level of one item. RTF restarts the count of only the first list inside it. */
  static final class Level {
    private final Definition list;
    private final int depth;
    private boolean hasSublist;

    private Level(Definition list, int depth) {
      this.list = list;
      this.depth = depth;
    }

    /** Returns the level of the next item of the same list. */
    Level next() {
      return new Level(list, depth);
    }

    String controlWords() {
      return "\\ls" + list.number + "\\ilvl" + depth;
    }
  }

  /**
   * Returns the level for a run of items that are counted from one number, or have one bullet.
   *
   * @param outer that of the item that holds the list, if one does
   */
  Level open(@Nullable Level outer, ItemList list, ItemList.Item first, String label) {
    int depth = outer == null ? 0 : Math.min(outer.depth + 1, LEVELS - 1);
    String format =
        list.isNumbered() ? numbered(depth, Math.max(0, first.number())) : bulleted(label);
    Definition definition;
    if (outer != null
        && outer.depth < depth
        && !(outer.hasSublist && list.isNumbered())
        && outer.list.levels.getOrDefault(depth, format).equals(format)) {
      definition = outer.list;
    } else if (outer == null
        && !list.anyMatch(node -> node instanceof ItemList inner && inner.isNumbered())) {
      // Word allows only so many lists, and these have no count to keep apart.
      definition = onlyBullets.computeIfAbsent(format, any -> newDefinition());
    } else {
      definition = newDefinition();
    }
    if (outer != null) {
      outer.hasSublist = true;
    }
    definition.levels.put(depth, format);
    return new Level(definition, depth);
  }

  String print() {
    if (definitions.isEmpty()) {
      return "";
    }
    StringBuilder rtf = new StringBuilder("{\\*\\listtable\n");
    for (Definition list : definitions) {
      boolean isSimple = list.levels.keySet().equals(Set.of(0));
      rtf.append("{\\list\\listtemplateid")
          .append(list.number)
          .append(isSimple ? "\\listsimple" : "");
      for (int depth = 0; depth < (isSimple ? 1 : LEVELS); depth++) {
        rtf.append("{\\listlevel\\leveljc0\\levelfollow0")
            .append(list.levels.getOrDefault(depth, bulleted("•")))
            .append('}');
      }
      rtf.append("{\\listname ;}\\listid").append(list.number).append("}\n");
    }
    rtf.append("}\n{\\*\\listoverridetable\n");
    definitions.forEach(
        list ->
            rtf.append(
                "{\\listoverride\\listid"
                    + list.number
                    + "\\listoverridecount0\\ls"
                    + list.number
                    + "}\n"));
    return rtf.append("}\n").toString();
  }

  private Definition newDefinition() {
    definitions.add(new Definition(definitions.size() + 1, new HashMap<>()));
    return definitions.get(definitions.size() - 1);
  }

  private static String numbered(int depth, int start) {
    return "\\levelnfc0\\levelstartat"
        + start
        + "{\\leveltext\\'02\\'0"
        + depth
        + ".;}{\\levelnumbers\\'01;}";
  }

  private static String bulleted(String bullet) {
    return "\\levelnfc23\\levelstartat1{\\leveltext\\'01"
        + RtfWriter.escaped(bullet)
        + ";}{\\levelnumbers;}";
  }
}
