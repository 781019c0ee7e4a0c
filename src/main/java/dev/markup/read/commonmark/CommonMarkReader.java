package dev.markup.read.commonmark;

import dev.markup.diagnostic.Code;
import dev.markup.options.ReadOptions;
import dev.markup.read.FrontMatter;
import dev.markup.read.TreeReader;
import dev.markup.read.TreeReceiver;
import dev.markup.read.WholeText;
import dev.markup.source.Source;
import dev.markup.source.SourceSpan;
import dev.markup.source.UnreadableException;
import dev.markup.tree.Node;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.commonmark.ext.autolink.AutolinkExtension;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.task.list.items.TaskListItemsExtension;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** Reads CommonMark or, with GitHub's additions, GFM. A whole file is held in memory. */
public record CommonMarkReader(boolean isGfm) implements TreeReader {
  @Override
  public void read(Source source, ReadOptions options, TreeReceiver receiver) throws IOException {
    WholeText text = new WholeText(source);
    int limit = options.limits().maxDepth();
    FrontMatter frontMatter = FrontMatter.read(text.lines(), source, limit);
    frontMatter.passTo(receiver);
    Positions positions = new Positions(text.lines(), frontMatter.lineCount());
    var document = parse(positions, limit, text);
    NodeConverter converter = new NodeConverter(source, positions, limit, isGfm);
    List<List<Node>> blocks = new ArrayList<>();
    for (var block = document.getFirstChild(); block != null; block = block.getNext()) {
      blocks.add(converter.convertTopLevel(block));
    }
    converter.finish();
    var block = document.getFirstChild();
    for (List<Node> nodes : blocks) {
      SourceSpan span = positions.of(block);
      source.diagnostics().deliverThrough(span);
      for (Node node : nodes) {
        receiver.block(node, source.diagnostics().reporterFor(span));
      }
      block = block.getNext();
    }
  }

  private org.commonmark.node.Node parse(Positions positions, int limit, WholeText text) {
    // These are a little past our own limit, so that the converter finds and reports the excess.
    Parser.Builder parser =
        Parser.builder()
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .maxOpenBlockParsers((int) Math.min(Integer.MAX_VALUE, 2L * limit + 8))
            .maxInlineNesting((int) Math.min(Integer.MAX_VALUE, limit + 8L));
    if (isGfm) {
      parser
          .extensions(
              List.of(
                  TablesExtension.create(),
                  StrikethroughExtension.create(),
                  TaskListItemsExtension.create(),
                  FootnotesExtension.create(),
                  AutolinkExtension.create()))
          .customBlockParserFactory(new MathBlockParser.Factory())
          .customInlineContentParserFactory(new MathParser.Factory());
    }
    try {
      return parser.build().parse(positions.text());
    } catch (IllegalArgumentException tooManyCells) {
      throw new UnreadableException(
          text.at(1, 1)
              .diagnostic(
                  Code.DOCUMENT_SIZE_LIMIT,
                  "a table has more than " + TablesExtension.DEFAULT_MAX_CELLS + " cells",
                  "split it"));
    }
  }
}
