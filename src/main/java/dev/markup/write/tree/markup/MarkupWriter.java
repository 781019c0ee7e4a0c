package dev.markup.write.tree.markup;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.io.OutputSet;
import dev.markup.options.ReadOptions;
import dev.markup.options.WriteOptions;
import dev.markup.read.BufferedDocument;
import dev.markup.read.ReaderTable;
import dev.markup.read.TreeCollector;
import dev.markup.read.markup.MarkupReader;
import dev.markup.read.markup.TagNames;
import dev.markup.report.Reporter;
import dev.markup.source.CopyCounter;
import dev.markup.source.Source;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.write.BufferingWriter;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes any tree as Markup that the default options read, with the same edited grammar if there is
 * one. It holds the whole document, since the mode line at its top depends on all of it.
 */
public final class MarkupWriter extends BufferingWriter {
  private final int width;
  private final ReaderTable readers;
  private final ReadOptions syntax;
  private final TagNames names;

  public MarkupWriter(WriteOptions options, ReaderTable readers) {
    this.readers = readers;
    ReadOptions reading = options.book().readOptions();
    ReadOptions ofEdition =
        ReadOptions.defaults().withEdition(reading.edition()).withLimits(reading.limits());
    this.width = options.width();
    this.syntax = reading.grammar().map(ofEdition::withGrammar).orElse(ofEdition);
    this.names = new TagNames(syntax);
  }

  @Override
  protected OutputSet write(BufferedDocument whole) throws IOException {
    MarkupNormalizer normalizer = new MarkupNormalizer(syntax, whole);
    CopyCounter copies = new CopyCounter(syntax.limits(), whole);
    copies.countSource(whole.inputSize());
    Element body = normalizer.body(whole.root(), readers, copies);
    String text = print(body, normalizer, Set.of());
    if (syntax.grammar().isPresent()) {
      text = checked(text, body, normalizer.isExact(), whole);
    }
    return OutputSet.of(text.getBytes(UTF_8));
  }

  /** An edited grammar can forbid or change anything, so only reading shows what a text means. */
  private String checked(String text, Element body, boolean isExact, Reporter reporter)
      throws IOException {
    if (firstMisread(text, body, isExact) == null) {
      return text;
    }
    Set<Node> plain = new HashSet<>();
    for (Node block : body.children()) {
      Element alone = Element.of(Element.BODY, block);
      if (firstMisread(printSilently(alone, Set.of()), alone, isExact) != null) {
        names.swapIn(alone).walk().forEach(plain::add);
      }
    }
    String plainer = printSilently(body, plain);
    Node misread = firstMisread(plainer, body, isExact);
    if (misread != null) {
      reporter.report(
          Diagnostic.of(
              Code.UNWRITABLE_ELEMENT,
              "the grammar reads what is written for this as another tree",
              "it may forbid or rename a part; convert the output with the same grammar to see which",
              misread.range()));
    }
    return plainer;
  }

  private String printSilently(Element body, Set<Node> plain) {
    return print(body, new MarkupNormalizer(syntax, reportedAlready -> {}), plain);
  }

  /** Returns the first block that a text does not give back: exactly, or else in its characters. */
  private @Nullable Node firstMisread(String text, Element body, boolean isExact)
      throws IOException {
    Element read = read(text);
    if (!isExact) {
      return visibleText(read).equals(visibleText(body))
          ? null
          : body.children().stream().findFirst().orElse(body);
    }
    int index = Arrays.mismatch(body.children().toArray(), read.children().toArray());
    return index < 0 ? null : index < body.children().size() ? body.children().get(index) : body;
  }

  private static String visibleText(Element tree) {
    return tree.text().replaceAll("[\\s§\\ufeff]+", "");
  }

  private String print(Element body, MarkupNormalizer normalizer, Set<Node> plain) {
    Element standard = names.swapIn(body);
    Style style = new TreeStyle(OwnSubdocuments.of(standard), syntax, normalizer, plain);
    return BlockPrinter.print(standard, style, syntax, width);
  }

  private Element read(String text) throws IOException {
    Source source = Source.ofText("", text, syntax, ignored -> {});
    TreeCollector collector = new TreeCollector("");
    source.read(() -> new MarkupReader().read(source, syntax, collector));
    return collector.root();
  }
}
