package dev.markup.read.markdown;

import dev.markup.options.ReadOptions;
import dev.markup.read.LineLexer;
import dev.markup.source.Line;
import dev.markup.source.Source;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes the tokens of MarkdownExtraParser.g4. A definition on the last line can make a link on the
 * first, so it takes all lines before it gives a token. Then the {@link BlockScanner} writes a
 * {@link Draft} of the whole document, whose phrases go to the {@link SpanScanner} as the parser
 * comes to them.
 */
final class MarkdownExtraLexer extends LineLexer {
  private final List<Row> rows = new ArrayList<>();
  private final Faults faults;
  private final Definitions definitions;
  private final Draft draft;

  MarkdownExtraLexer(Source source, ReadOptions options) {
    super(source);
    faults = new Faults(source.diagnostics(), options.limits().maxDepth());
    definitions = new Definitions(source, faults);
    draft = new Draft(tokens(), new SpanScanner(tokens(), definitions, faults));
  }

  @Override
  protected void scan(Line line) {
    rows.add(Row.of(line));
  }

  @Override
  protected boolean isUndecided() {
    return false;
  }

  @Override
  protected void scanEnd() {
    new BlockScanner(draft, definitions, faults).scan(rows);
    draft.finishWith(definitions::reportUnused);
  }

  @Override
  protected boolean releaseHeld() {
    return draft.releaseNext();
  }
}
