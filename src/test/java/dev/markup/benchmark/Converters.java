package dev.markup.benchmark;

import dev.markup.Markup;
import dev.markup.project.Project;
import java.util.List;
import java.util.function.UnaryOperator;
import org.commonmark.Extension;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Each makes the body of a web page of a string. */
final class Converters {
  private Converters() {}

  static UnaryOperator<String> ours(String format, boolean isUntrusted) {
    Project project =
        isUntrusted
            ? Markup.untrusted()
            : Markup.project().withBook(book -> book.withFragment(true)).withRecovery(true);
    return text -> project.withText(format, text).publish("html").text();
  }

  /** A comment has no notes, so there it has only its own options for safety. */
  static UnaryOperator<String> commonmarkJava(boolean isUntrusted) {
    List<Extension> extensions = isUntrusted ? List.of() : List.of(FootnotesExtension.create());
    Parser parser = Parser.builder().extensions(extensions).build();
    HtmlRenderer renderer =
        HtmlRenderer.builder()
            .extensions(extensions)
            .escapeHtml(isUntrusted)
            .sanitizeUrls(isUntrusted)
            .build();
    return text -> renderer.render(parser.parse(text));
  }
}
