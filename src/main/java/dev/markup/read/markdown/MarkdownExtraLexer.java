package dev.markup.read.markdown;

import dev.markup.options.ReadOptions;
import dev.markup.read.FrontMatter;
import dev.markup.read.LineLexer;
import dev.markup.read.TreeReceiver;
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
  private final List<Line> lines = new ArrayList<>();
  private final Source source;
  private final ReadOptions options;
  private final TreeReceiver frontMatter;
  private final MarkdownDiagnostics diagnostics;
  private final Definitions definitions;
  private final DeferredTokens deferred;

  MarkdownExtraLexer(Source source, ReadOptions options, TreeReceiver frontMatter) {
    super(source);
    this.source = source;
    this.options = options;
    this.frontMatter = frontMatter;
    diagnostics = new MarkdownDiagnostics(source.diagnostics(), options.limits().maxDepth());
    definitions = new Definitions(source, diagnostics);
    deferred = new DeferredTokens(tokens(), new InlineScanner(tokens(), definitions, diagnostics));
  }

  @Override
  protected void scan(Line line) {
    lines.add(line);
  }

  @Override
  protected boolean isUndecided() {
    return false;
  }

  @Override
  protected void scanEnd() {
    List<LineSlice> slices = lines.stream().skip(readFrontMatter()).map(LineSlice::of).toList();
    new BlockScanner(deferred, definitions, diagnostics).scan(slices);
    deferred.finishWith(definitions::reportUnused);
  }

  @Override
  protected boolean releaseHeld() {
    return deferred.releaseNext();
  }

  /** Returns how many lines it takes. */
  private int readFrontMatter() {
    if (options.edition() > 1) {
      FrontMatter found = FrontMatter.read(lines, source, options.limits().maxDepth());
      found.passTo(frontMatter);
      return found.lineCount();
    } else if (FrontMatter.startsAt(lines.subList(0, Math.min(2, lines.size())))) {
      diagnostics.frontMatter(LineSlice.of(lines.get(0)));
    }
    return 0;
  }
}
