package dev.markup.read;

import dev.markup.html.RawHtml;
import dev.markup.options.ReadOptions;
import dev.markup.report.Diagnostics;
import dev.markup.report.Reporter;
import dev.markup.source.Source;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import dev.markup.tree.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads the Markdown that follows a blank line inside a block of HTML, as GitHub does. Markdown
 * Extra's tree has all of such a block as one {@code raw}.
 */
public record MarkdownInHtml(ReaderTable readers, ReadOptions options, Reporter reporter) {
  private static final Pattern TEXT_AFTER_TAG =
      Pattern.compile(">[ \t]*+\n(?:[ \t]*+\n)++ {0,3}[^<\\s]");

  /** Such a tag would start a listing. */
  private static final Pattern INDENTED_TAG = Pattern.compile("(?<=\n\n)[ \t]++(?=</?[a-z])");

  /** Returns siblings with each such block replaced by its HTML and its Markdown. */
  public List<Node> split(List<Node> siblings) {
    List<Node> nodes = new ArrayList<>();
    for (Node node : siblings) {
      boolean hasMarkdown =
          RawHtml.is(node)
              && ((Element) node).children().size() == 1
              && ((Element) node).children().get(0) instanceof Text html
              && TEXT_AFTER_TAG.matcher(html.text()).find();
      nodes.addAll(hasMarkdown ? read(node) : List.of(node));
    }
    return nodes;
  }

  private List<Node> read(Node raw) {
    Range place = raw.range();
    Source source =
        Source.ofText(
            place.file(),
            INDENTED_TAG.matcher(raw.text()).replaceAll(""),
            options,
            found ->
                reporter.report(
                    Diagnostics.placed(found, moved(found.range(), place), found.excerpt())));
    TreeCollector collector = new TreeCollector(place.file());
    try {
      boolean isWhole = source.read(() -> readers.gfm().read(source, options, collector));
      return isWhole
          ? collector.root().rewrite(node -> List.of(moved(node, place))).children()
          : List.of(raw);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Node moved(Node node, Range place) {
    Range range = moved(node.range(), place);
    return node instanceof Element element
        ? new Element(element.tag(), element.attributes(), element.children(), range)
        : new Text(node.text(), range);
  }

  /** A tree that was stored has no lines to match those of the text. */
  private static Range moved(Range range, Range place) {
    int above = place.line() - 1;
    return range.hasPosition() && place.hasPosition() && range.endLine() + above < place.endLine()
        ? new Range(
            place.file(),
            range.line() + above,
            range.column(),
            range.endLine() + above,
            range.endColumn(),
            place.input())
        : place;
  }
}
