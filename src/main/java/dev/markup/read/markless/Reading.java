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

/** The reading of one file, which starts another for each file that it includes. */
final class Reading {
  /** What a block adds to the size each time that it is included, since it is copied. */
  private static final int COST_OF_BLOCK = 32;

  final Source source;
  final Faults faults;

  /** How many levels of nesting the including files have around this one. */
  final int outerDepth;

  /** What the instructions so far have set, in this file and in all that came before. */
  Dialect dialect = Dialect.STANDARD;

  /** Whether a block stands before the current place at its level, for a label to name. */
  boolean followsBlock;

  private final ReadOptions options;
  private final IncludedFiles<Included> files;

  /** A file's blocks, and the state that it leaves behind. */
  record Included(List<Node> blocks, Dialect dialect, boolean followsBlock) {}

  Reading(Source source, ReadOptions options) {
    this(source, options, new IncludedFiles<>(source, options), 0);
  }

  private Reading(
      Source source, ReadOptions options, IncludedFiles<Included> files, int outerDepth) {
    this.source = source;
    this.options = options;
    this.files = files;
    this.outerDepth = outerDepth;
    this.faults = new Faults(source.diagnostics(), options.limits().maxDepth());
  }

  void run(TreeReceiver receiver) {

    new ParserDriver(new MarklessTreeBuilder(this), source.diagnostics(), receiver)
        .parse(new MarklessLexer(this), MarklessParser::new, MarklessParser::document);
  }

  /** Returns whether a depth of nesting is within the limit. */
  boolean allows(int depth) {
    return depth <= options.limits().maxDepth();
  }

  /** Reads a file as if its lines stood in place of the instruction. */
  Included include(SourceSpan path, int depth) {
    Include request = request(Spelling.joined(path), path, listenerAt(path));
    List<Object> context = List.of(dialect, followsBlock, depth);
    Included included =
        counted(() -> files.document(request, context, inner -> readIncluded(inner, depth)))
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
            Spelling.unescaped(target),
            target,
            Diagnostics.advisingOnEncoding(fix, listenerAt(target)));
    return counted(() -> files.excerpt(request, options.withEncoding(encoding), part));
  }

  /** Counts what is taken in toward the size of this file's document too. */
  private <T> Optional<T> counted(Supplier<Optional<T>> takingIn) {
    long sizeBefore = files.size();
    Optional<T> taken = takingIn.get();
    source.sizes().countOtherText(taken.isPresent() ? files.size() - sizeBefore : 0);
    return taken;
  }

  private Included readIncluded(Source inner, int depth) throws IOException {
    Reading reading = new Reading(inner, options, files, depth);
    reading.dialect = dialect;
    reading.followsBlock = followsBlock;
    List<Node> blocks = new ArrayList<>();
    TreeReceiver receiver =
        (block, reporter) -> {
          source.diagnostics().adopt(block.range(), reporter);
          blocks.add(block);
        };
    inner.read(() -> reading.run(receiver));
    inner.sizes().countOtherText((long) blocks.size() * COST_OF_BLOCK);
    return new Included(blocks, reading.dialect, reading.followsBlock);
  }

  private Include request(String path, SourceSpan place, Consumer<Diagnostic> listener) {
    return new Include(path, place.range(), place.reporterTo(source.diagnostics()::add), listener);
  }

  private Consumer<Diagnostic> listenerAt(SourceSpan place) {
    return source.diagnostics().listenerAt(place.range());
  }
}
