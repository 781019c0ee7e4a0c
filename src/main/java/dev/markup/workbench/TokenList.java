package dev.markup.workbench;

import dev.markup.read.SourceToken;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Vocabulary;

/** All the tokens of one input, the last of which is EOF. */
public record TokenList(List<SourceToken> all, Vocabulary vocabulary) {
  /** Returns a row for each token. Openers and closers are recognised by their names. */
  public List<OutlineRow> rows() {
    List<OutlineRow> rows = new ArrayList<>();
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

  OutlineRow rowAt(int index, int depth) {
    return new OutlineRow(depth, nameAt(index), true, all.get(index).sourceSpan());
  }
}
