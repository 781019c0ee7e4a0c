package dev.markup.read.markdown;

import dev.markup.options.ReadOptions;
import dev.markup.read.LineLexer;
import dev.markup.read.markdown.block.BlockScanner;
import dev.markup.read.markdown.block.DeferredTokens;
import dev.markup.read.markdown.inline.Definitions;
import dev.markup.read.markdown.inline.InlineScanner;
import dev.markup.read.markdown.syntax.LineSlice;
import dev.markup.read.markdown.syntax.MarkdownDiagnostics;
import dev.markup.source.Line;
import dev.markup.source.Source;
import java.util.ArrayList;
import java.util.List;

/**
 * Produces the tokens of MarkdownExtraParser.g4. A definition on the last line can create a link on
 * the first, so all lines are read before any token is returned. {@link BlockScanner} then records
 * the whole document as {@link DeferredTokens}, and {@link InlineScanner} scans each run of inline
 * content when the parser reaches it.
 */
final class MarkdownExtraLexer extends LineLexer {
  private final List<LineSlice> lines = new ArrayList<>();
  private final MarkdownDiagnostics diagnostics;
  private final Definitions definitions;
  private final DeferredTokens deferred;

  MarkdownExtraLexer(Source source, ReadOptions options) {
    super(source);
    diagnostics = new MarkdownDiagnostics(source.diagnostics(), options.limits().maxDepth());
    definitions = new Definitions(source, diagnostics);
    deferred = new DeferredTokens(tokens(), new InlineScanner(tokens(), definitions, diagnostics));
  }

  @Override
  protected void scan(Line line) {
    lines.add(LineSlice.of(line));
  }

  @Override
  protected boolean isUndecided() {
    return false;
  }

  @Override
  protected void scanEnd() {
    new BlockScanner(deferred, definitions, diagnostics).scan(lines);
    deferred.finishWith(definitions::reportUnused);
  }

  @Override
  protected boolean releaseHeld() {
    return deferred.releaseNext();
  }
}
