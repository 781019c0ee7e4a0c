package dev.markup.read.markless;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.options.ReadOptions;
import dev.markup.read.Include;
import dev.markup.read.IncludedFiles;
import dev.markup.read.ParserDriver;
import dev.markup.read.Receiver;
import dev.markup.read.WholeText;
import dev.markup.source.Line;
import dev.markup.source.Passage;
import dev.markup.source.Reporter;
import dev.markup.source.Source;
import dev.markup.tree.Node;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.antlr.v4.runtime.UnbufferedTokenStream;

/** The reading of one file, which starts another for each file that it includes. */
final class Reading {
  final Source source;
  final Faults faults;

  /** How many levels of nesting the including files have around this one. */
  final int outerDepth;

  /** What the instructions so far have set, in this file and in all that came before. */
  Dialect dialect = Dialect.STANDARD;

  private final ReadOptions options;
  private final IncludedFiles<Included> files;

  /** A file's blocks, and the dialect that it leaves behind. */
  record Included(List<Node> blocks, Dialect dialect) {}

  Reading(Source source, ReadOptions options) {
    this(source, options, new IncludedFiles<>(source.files(), options), 0);
  }

  private Reading(
      Source source, ReadOptions options, IncludedFiles<Included> files, int outerDepth) {
    this.source = source;
    this.options = options;
    this.files = files;
    this.outerDepth = outerDepth;
    this.faults = new Faults(source.findings(), options.limits().depth());
  }

  void run(Receiver receiver) {
    var parser = new MarklessParser(new UnbufferedTokenStream<>(new MarklessLexer(this)));
    new ParserDriver(new MarklessTreeBuilder(this)::visit, source.findings(), receiver)
        .parse(parser, MarklessParser::document);
  }

  /** Returns whether a depth of nesting is within the limit. */
  boolean allows(int depth) {
    return depth <= options.limits().depth();
  }

  /** Reads a file as if its lines stood in place of the instruction. */
  Included include(Passage path, int depth) {
    long sizeBefore = files.size();
    Optional<Included> included =
        files.document(
            request(Spelling.joined(path), path, UnaryOperator.identity()),
            List.of(dialect, depth),
            inner -> readIncluded(inner, depth));
    included.ifPresent(
        found -> {
          dialect = found.dialect;
          source.countOtherText(files.size() - sizeBefore);
        });
    return included.orElse(new Included(List.of(), dialect));
  }

  /** Returns the lines of a source embed's file. */
  Optional<List<Line>> listing(Passage target, Charset encoding) {
    UnaryOperator<Diagnostic> advice =
        found ->
            found.code() == Code.BAD_ENCODING
                ? found.withFix(
                    "give the embed the file's encoding, as in \"encoding windows-1252\"")
                : found;
    return files
        .listing(
            request(Spelling.unescaped(target), target, advice), options.withEncoding(encoding))
        .map(WholeText::lines);
  }

  /** Counts the part of a listing that is shown toward the size of the document. */
  void count(String shown) {
    files.count(shown.length());
    source.countOtherText(shown.length());
  }

  private Included readIncluded(Source inner, int depth) throws IOException {
    Reading reading = new Reading(inner, options, files, depth);
    reading.dialect = dialect;
    List<Node> blocks = new ArrayList<>();
    inner.read(() -> reading.run((block, reporter) -> blocks.add(block)));
    files.count(inner.size());
    return new Included(blocks, reading.dialect);
  }

  private Include request(String path, Passage place, UnaryOperator<Diagnostic> reworded) {
    Consumer<Diagnostic> listener = source.findings().listenerAt(place.range());
    return new Include(
        path,
        place.range(),
        Reporter.quoting(place, source.findings()::add),
        found -> listener.accept(reworded.apply(found)));
  }
}
