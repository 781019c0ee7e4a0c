package dev.markup.benchmark;

import dev.markup.DocumentReader;
import dev.markup.DocumentWriter;
import dev.markup.Markup;
import dev.markup.options.BookOptions;
import dev.markup.options.WriteOptions;
import java.util.List;
import org.commonmark.Extension;
import org.commonmark.ext.autolink.AutolinkExtension;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.task.list.items.TaskListItemsExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Times GFM to HTML against commonmark-java's own renderer, with the same extensions. */
final class Gfm {
  private Gfm() {}

  static void measure(SampleBook book) throws Exception {
    String text = book.in(Language.MARKDOWN_EXTRA, 1_000_000);
    DocumentReader reader = Markup.reader("gfm");
    DocumentWriter writer =
        Markup.writer(
            "html", WriteOptions.defaults().withBook(BookOptions.defaults().withFragment(true)));
    List<Extension> extensions =
        List.of(
            TablesExtension.create(),
            StrikethroughExtension.create(),
            TaskListItemsExtension.create(),
            FootnotesExtension.create(),
            AutolinkExtension.create());
    Parser parser = Parser.builder().extensions(extensions).build();
    HtmlRenderer renderer = HtmlRenderer.builder().extensions(extensions).build();
    double[] times =
        new ReleaseComparison(12_000, 200)
            .time(
                () -> () -> writer.writeString(reader.readString(text).tree(), warning -> {}),
                () -> () -> renderer.render(parser.parse(text)));
    Table.cost("Warm gfm, to commonmark-java", book, times[0], times[1], 2);
  }
}
