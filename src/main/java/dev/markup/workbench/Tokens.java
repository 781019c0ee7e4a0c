package dev.markup.workbench;

import dev.markup.read.SourceToken;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Vocabulary;

/** All the tokens of one input, the last of which is EOF. */
public record Tokens(List<SourceToken> all, Vocabulary vocabulary) {
  /** Returns a row for each. What opens and closes a level is known by its name. */
  public List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    int depth = 0;
    for (int index = 0; index < all.size(); index++) {
      String name = nameAt(index);
      if (name.equals("DEDENT") || name.endsWith("_CLOSE")) {
        depth = Math.max(0, depth - 1);
      }
      rows.add(rowAt(index, depth));
      if (name.endsWith("INDENT") || name.endsWith("_OPEN")) {
        depth++;
      }
    }
    return rows;
  }

  String nameAt(int index) {
    return vocabulary.getSymbolicName(all.get(index).getType());
  }

  Row rowAt(int index, int depth) {
    return new Row(depth, nameAt(index), true, all.get(index).sourceSpan());
  }
}
