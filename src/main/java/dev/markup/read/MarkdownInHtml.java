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
    Placer placer = new Placer(raw);
    Source source =
        Source.ofText(
            place.file(),
            INDENTED_TAG.matcher(raw.text()).replaceAll(""),
            options,
            found ->
                reporter.report(
                    Diagnostics.placed(found, placer.moved(found.range()), found.excerpt())));
    TreeCollector collector = new TreeCollector(place.file());
    try {
      boolean isWhole = source.read(() -> readers.gfm().read(source, options, collector));
      return isWhole
          ? collector.root().rewrite(node -> List.of(placer.moved(node))).children()
          : List.of(raw);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Turns places in the text of a block into places in its file. */
  private static final class Placer {
    private final Range block;

    /** For each line, the last column before two spaces, which may have been typed as one tab. */
    private final int[] lastSureColumns;

    Placer(Node raw) {
      block = raw.range();
      lastSureColumns = raw.text().lines().mapToInt(Placer::lastSureColumn).toArray();
    }

    Node moved(Node node) {
      Range range = moved(node.range());
      return node instanceof Element element
          ? new Element(element.tag(), element.attributes(), element.children(), range)
          : new Text(node.text(), range);
    }

    /** A tree that was stored has no lines to match those of the text. */
    Range moved(Range range) {
      int above = block.line() - 1;
      if (!range.hasPosition()
          || !block.hasPosition()
          || range.endLine() + above >= block.endLine()) {
        return block;
      }
      boolean isEndSure = isSure(range.endLine(), range.endColumn());
      return new Range(
          block.file(),
          range.line() + above,
          isSure(range.line(), range.column()) ? range.column() : 1,
          range.endLine() + above + (isEndSure ? 0 : 1),
          isEndSure ? range.endColumn() : 1,
          block.input());
    }

    private boolean isSure(int line, int column) {
      return line <= lastSureColumns.length && column <= lastSureColumns[line - 1];
    }

    private static int lastSureColumn(String line) {
      int spaces = line.indexOf("  ");
      return line.codePointCount(0, spaces < 0 ? line.length() : spaces) + 1;
    }
  }
}
