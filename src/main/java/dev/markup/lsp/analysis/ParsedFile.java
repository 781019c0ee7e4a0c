package dev.markup.lsp.analysis;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.io.Workspace;
import dev.markup.options.ReadOptions;
import dev.markup.read.TreeCollector;
import dev.markup.read.TreeReader;
import dev.markup.read.TreeReceiver;
import dev.markup.report.Reporter;
import dev.markup.source.Edition;
import dev.markup.source.Source;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * What a reader has made of a file, recorded so that it can be played again in place of reading.
 */
final class ParsedFile implements TreeReceiver {
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private final List<Source.LinkDefinition> linkDefinitions = new ArrayList<>();
  private final TreeCollector tree;
  private final Workspace workspace;
  private Consumer<Diagnostic> listener = diagnostics::add;
  private Edition edition = Edition.FIRST;
  private long size;

  private interface Step {
    void play(TreeReceiver receiver) throws IOException;
  }

  private ParsedFile(String name, Workspace workspace) {
    this.tree = new TreeCollector(name);
    this.workspace = workspace;
  }

  /** Returns a reader that reads a file again only if it has changed. */
  static TreeReader cachingReader(TreeReader reader, FileCache files) {
    return (source, options, receiver) -> of(source, reader, options, files).play(source, receiver);
  }

  static ParsedFile of(Source source, TreeReader reader, ReadOptions options, FileCache files)
      throws IOException {
    return files.cached(
        List.of(source.place(), reader.getClass(), options),
        () -> {
          String name = source.place().file();
          ParsedFile parsed =
              new ParsedFile(name, new Workspace(files, options.root().orElse(null), null));
          try (InputStream bytes = files.open(Path.of(name))) {
            // The blocks' reporters outlive this reading, and must report to whoever plays it next.
            Source own =
                source.reopen(
                    bytes,
                    options,
                    diagnostic -> parsed.listener.accept(diagnostic),
                    parsed.linkDefinitions);
            own.useWorkspace(parsed.workspace);
            own.read(() -> reader.read(own, options, parsed));
            parsed.edition = own.edition();
            parsed.size = own.sizes().ofDocument() - source.sizes().ofDocument();
          }
          return parsed;
        });
  }

  @Override
  public void block(Node block, Reporter reporter) {
    tree.block(block, reporter);
    steps.add(receiver -> receiver.block(block, reporter));
  }

  @Override
  public void tree(Element root, Reporter reporter) {
    tree.tree(root, reporter);
    steps.add(receiver -> receiver.tree(root, reporter));
  }

  Element root() {
    return tree.root();
  }

  List<Source.LinkDefinition> linkDefinitions() {
    return linkDefinitions;
  }

  private void play(Source source, TreeReceiver receiver) throws IOException {
    listener = source.diagnostics().listenerAt(Range.NONE);
    diagnostics.forEach(listener);
    workspace.links().forEach(source.workspace()::addLink);
    source.requireEdition(edition);
    source.sizes().countOtherText(size);
    for (Step step : steps) {
      step.play(receiver);
    }
  }
}
