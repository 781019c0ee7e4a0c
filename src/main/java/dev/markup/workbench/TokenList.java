package dev.markup.workbench;

import dev.markup.grammar.ParserRules;
import dev.markup.read.SourceToken;
import java.util.ArrayList;
import java.util.List;

/** All the tokens of one input, the last of which is EOF, and the grammar that names them. */
public record TokenList(List<SourceToken> all, ParserRules rules) {
  /** Returns a row for each token. Openers and closers are recognised by their names. */
  public List<OutlineRow> rows() {
    List<OutlineRow> rows = new ArrayList<>();
    int depth = 0;
    for (int index = 0; index < all.size(); index++) {
      int nesting = rules.nestingOf(all.get(index).getType());
      rows.add(rowAt(index, Math.max(0, depth + Math.min(nesting, 0))));
      depth = Math.max(0, depth + nesting);
    }
    return rows;
  }

  String nameAt(int index) {
    return rules.tokenName(all.get(index).getType());
  }

  OutlineRow rowAt(int index, int depth) {
    return new OutlineRow(depth, nameAt(index), true, all.get(index).sourceSpan());
  }
}
