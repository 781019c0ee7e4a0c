package dev.markup.cases;

import dev.markup.Markup;
import dev.markup.cases.diff.TreeDifference;
import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.formats.InputFormat;
import dev.markup.options.ReadOptions;
import dev.markup.tree.Element;
import java.io.IOException;
import java.util.Optional;

/** Shows how a change of the read options, such as an edited grammar, changes a case's tree. */
public final class TreeChange {
  private TreeChange() {}

  /** Returns the first difference, at its place in the case's input. */
  public static Optional<Diagnostic> in(
      Case golden, InputFormat format, ReadOptions before, ReadOptions after) throws IOException {
    Element now = Markup.reader(format.name(), after).read(golden.file()).tree();
    Element earlier = Markup.reader(format.name(), before).read(golden.file()).tree();
    return TreeDifference.between(earlier, now, false).stream()
        .findFirst()
        .map(
            difference ->
                Diagnostic.of(
                    Code.CHANGED_PARSE,
                    "this input gives another tree: at "
                        + difference.xpath()
                        + " it has "
                        + difference.actual()
                        + ", where it had "
                        + difference.expected(),
                    "",
                    difference.rangeIn(now)));
  }
}
