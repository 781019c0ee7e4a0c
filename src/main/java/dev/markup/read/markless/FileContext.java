package dev.markup.read.markless;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.options.ReadOptions;
import dev.markup.read.Include;
import dev.markup.read.IncludedFiles;
import dev.markup.read.ParserDriver;
import dev.markup.read.TreeReceiver;
import dev.markup.read.WholeText;
import dev.markup.report.Diagnostics;
import dev.markup.source.Source;
import dev.markup.source.SourceSpan;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** The state of reading one file. Each included file gets a context of its own. */
final class FileContext {
  /** The size charged for a block each time it is included, since it is copied. */
  private static final int BLOCK_SIZE_OVERHEAD = 32;

  final Source source;
  final MarklessDiagnostics diagnostics;

  /** The nesting depth at which this file is included. */
  final int outerDepth;

  /** What the instructions so far have set, in this file and in all earlier ones. */
  Dialect dialect = Dialect.STANDARD;

  /** Whether a block precedes the current position at its level, for a label to name. */
  boolean followsBlock;

  private final ReadOptions options;
  private final IncludedFiles<Included> files;

  /** An included file's blocks, and the state at its end. */
  record Included(List<Node> blocks, Dialect dialect, boolean followsBlock) {}

  FileContext(Source source, ReadOptions options) {
    this(source, options, new IncludedFiles<>(source, options), 0);
  }

  private FileContext(
      Source source, ReadOptions options, IncludedFiles<Included> files, int outerDepth) {
    this.source = source;
    this.options = options;
    this.files = files;
    this.outerDepth = outerDepth;
    this.diagnostics = new MarklessDiagnostics(source.diagnostics(), options.limits().maxDepth());
  }

  void run(TreeReceiver receiver) {

    new ParserDriver(MarklessReader.PARSER, source, options)
        .parse(new MarklessLexer(this), new MarklessTreeBuilder(this), receiver);
  }

  boolean allowsDepth(int depth) {
    return depth <= options.limits().maxDepth();
  }

  /** Reads a file as if its lines replaced the instruction. */
  Included include(SourceSpan path, int depth) {
    Include request = request(TokenText.joined(path), path, listenerAt(path));
    List<Object> cacheKey = List.of(dialect, followsBlock, depth);
    Included included =
        countingSize(() -> files.document(request, cacheKey, inner -> readIncluded(inner, depth)))
            .orElse(new Included(List.of(), dialect, followsBlock));
    dialect = included.dialect;
    followsBlock = included.followsBlock;
    return included;
  }

  /** Returns the part of a file that a source embed shows. */
  Optional<Text> excerpt(SourceSpan target, Charset encoding, Function<WholeText, Text> part) {
    String fix = "give the embed the file's encoding, as in \"encoding windows-1252\"";
    Include request =
        request(
            TokenText.unescaped(target),
            target,
            Diagnostics.advisingOnEncoding(fix, listenerAt(target)));
    return countingSize(() -> files.excerpt(request, options.withEncoding(encoding), part));
  }

  /** Counts included content toward the size of this file's document too. */
  private <T> Optional<T> countingSize(Supplier<Optional<T>> loader) {
    long sizeBefore = files.size();
    Optional<T> loaded = loader.get();
    source.sizes().countOtherText(loaded.isPresent() ? files.size() - sizeBefore : 0);
    return loaded;
  }

  private Included readIncluded(Source inner, int depth) throws IOException {
    FileContext innerContext = new FileContext(inner, options, files, depth);
    innerContext.dialect = dialect;
    innerContext.followsBlock = followsBlock;
    List<Node> blocks = new ArrayList<>();
    TreeReceiver receiver =
        (block, reporter) -> {
          source.diagnostics().adopt(block.range(), reporter);
          blocks.add(block);
        };
    inner.read(() -> innerContext.run(receiver));
    inner.sizes().countOtherText((long) blocks.size() * BLOCK_SIZE_OVERHEAD);
    return new Included(blocks, innerContext.dialect, innerContext.followsBlock);
  }

  private Include request(String path, SourceSpan location, Consumer<Diagnostic> listener) {
    return new Include(
        path, location.range(), location.reporterTo(source.diagnostics()::add), listener);
  }

  private Consumer<Diagnostic> listenerAt(SourceSpan location) {
    return source.diagnostics().listenerAt(location.range());
  }
}
