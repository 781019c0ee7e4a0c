package dev.markup.book.pass;

import dev.markup.book.lower.Draft;
import java.util.List;

/** The list of passes. */
public final class Passes {
  private static final List<Pass> IN_ORDER =
      List.of(
          new MediaPass(),
          new CoverPass(),
          new FormulaPass(),
          new HighlightPass(),
          new OutlinePass(),
          new HeadingNumbersPass(),
          new NumberingPass(),
          new IdPass(),
          new LinkPass(),
          new CitationPass(),
          new ReferencePass(),
          new IndexPass(),
          new ContentsPass(),
          new TitleCopiesPass(),
          new UnusedDefinitionsPass(),
          new TagSpellingPass(),
          new IdPrefixPass());

  private Passes() {}

  public static void runAll(Draft draft) {
    for (Pass pass : IN_ORDER) {
      pass.run(draft);
    }
  }
}
