package dev.markup.workbench.picture;

import static dev.markup.workbench.picture.SvgBuilder.escaped;

import dev.markup.io.Resources;
import dev.markup.workbench.GrammarDoc;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Renders a grammar as a web page: each rule with its comment and diagram, then the tokens. */
public final class DiagramPage {
  private static final String TEMPLATE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>%1$s</title>
      <style>
      %2$s</style>
      </head>
      <body>
      <h1>%1$s</h1>
      %3$s</body>
      </html>
      """;

  private final GrammarDoc doc;
  private final Map<String, String> comments = new HashMap<>();
  private final StringBuilder body = new StringBuilder();

  private DiagramPage(GrammarDoc doc) {
    this.doc = doc;
    Stream.of(doc.rules(), doc.spellings(), doc.tokens())
        .flatMap(List::stream)
        .forEach(entry -> comments.put(entry.name(), entry.comment()));
  }

  /** Returns a self-contained HTML file. */
  public static String of(GrammarDoc doc) {
    DiagramPage page = new DiagramPage(doc);
    page.comment(doc.comment());
    page.body
        .append("<nav>")
        .append(links(doc.rules().stream()))
        .append(", and the <a href=\"#all-tokens\">tokens</a></nav>\n");
    doc.rules().forEach(page::rule);
    page.body.append("<h2 id=\"all-tokens\">Tokens</h2>\n<dl>\n");
    doc.tokens().forEach(page::token);
    page.body.append("</dl>\n");
    doc.spellings().forEach(page::rule);
    return TEMPLATE.formatted(
        escaped(doc.name()),
        SvgBuilder.STYLE + Resources.text(SvgBuilder.class, "page.css"),
        page.body);
  }

  private void rule(GrammarDoc.Entry rule) {
    if (!rule.heading().isEmpty() || rule.equals(doc.rules().get(0))) {
      body.append("<h2>")
          .append(escaped(rule.heading().isEmpty() ? "Rules" : rule.heading()))
          .append("</h2>\n");
    }
    body.append("<h3 id=\"%1$s\">%1$s</h3>\n".formatted(escaped(rule.name())));
    comment(rule.comment());
    body.append("<figure>\n").append(RailroadDiagram.of(rule, comments)).append("</figure>\n");
    usedIn(rule);
  }

  private void token(GrammarDoc.Entry token) {
    body.append("<dt id=\"%1$s\">%1$s</dt>\n<dd>\n".formatted(escaped(token.name())));
    comment(token.comment());
    usedIn(token);
    body.append("</dd>\n");
  }

  private void comment(String comment) {
    Pattern.compile("\n\n+")
        .splitAsStream(comment)
        .filter(paragraph -> !paragraph.isEmpty())
        .forEach(paragraph -> body.append("<p>").append(escaped(paragraph)).append("</p>\n"));
  }

  private void usedIn(GrammarDoc.Entry used) {
    Pattern name = Pattern.compile("\\b" + Pattern.quote(used.name()) + "\\b");
    String links =
        links(
            Stream.concat(doc.rules().stream(), doc.spellings().stream())
                .filter(rule -> name.matcher(rule.body().text()).find()));
    if (!links.isEmpty()) {
      body.append("<p class=\"users\">Used in ").append(links).append("</p>\n");
    }
  }

  private static String links(Stream<GrammarDoc.Entry> entries) {
    return entries
        .map(entry -> "<a href=\"#%1$s\">%1$s</a>".formatted(escaped(entry.name())))
        .collect(Collectors.joining(", "));
  }
}
