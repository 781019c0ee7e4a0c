package dev.markup.formats;

import dev.markup.options.ReadOptions;
import dev.markup.read.NestingLimit;
import dev.markup.read.TreeReader;
import dev.markup.read.TreeReceiver;
import dev.markup.read.WholeText;
import dev.markup.report.Reporter;
import dev.markup.report.SystemErrors;
import dev.markup.schema.Nesting;
import dev.markup.source.Source;
import dev.markup.source.UnreadableException;
import dev.markup.spi.InputFormatProvider;
import dev.markup.tree.Element;
import dev.markup.tree.Range;
import dev.markup.tree.Text;
import java.io.IOException;
import java.util.List;
import java.util.Objects;

/** Reads a format that another jar provides, within the same limits as any other. */
record ProvidedReader(InputFormatProvider provider) implements TreeReader {
  @Override
  public void read(Source source, ReadOptions options, TreeReceiver receiver) throws IOException {
    WholeText text = new WholeText(source);
    Range file = source.place();
    Reporter reporter = source.diagnostics().reporterFor(text.all());
    Element tree;
    try {
      tree =
          Objects.requireNonNull(
              provider.read(file.file(), text.text(), reporter::report), "it returned null");
    } catch (IOException | RuntimeException e) {
      throw new UnreadableException(
          SystemErrors.extensionFailed("the reader of " + provider.name(), e, file));
    }
    int limit = options.limits().maxDepth();
    if (Nesting.TOP.deepestLevel(tree.children()) > limit) {
      throw new UnreadableException(NestingLimit.passedAt(text.at(1, 1), limit));
    }
    source.diagnostics().deliverAll();
    receiver.tree(
        placed(tree, file)
            .rewrite(
                node ->
                    List.of(
                        node instanceof Element element
                            ? placed(element, file)
                            : new Text(node.text(), inFile(node.range(), file)))),
        reporter);
  }

  private static Element placed(Element element, Range file) {
    return new Element(
        element.tag(), element.attributes(), element.children(), inFile(element.range(), file));
  }

  /** The provider cannot know which input has included its file. */
  private static Range inFile(Range range, Range file) {
    return new Range(
        file.file(),
        range.line(),
        range.column(),
        range.endLine(),
        range.endColumn(),
        file.input());
  }
}
