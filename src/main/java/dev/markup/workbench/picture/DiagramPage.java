package dev.markup.workbench.picture;

import static dev.markup.workbench.picture.Svg.escaped;

import dev.markup.io.Resources;
import dev.markup.workbench.Manual;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A web page of a grammar: each rule with its comment and diagram, and then the tokens. */
public final class DiagramPage {
  private static final String FRAME =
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

  private final Manual manual;
  private final Map<String, String> comments = new HashMap<>();
  private final StringBuilder body = new StringBuilder();

  private DiagramPage(Manual manual) {
    this.manual = manual;
    Stream.concat(manual.rules().stream(), manual.tokens().stream())
        .forEach(entry -> comments.put(entry.name(), entry.comment()));
  }

  /** Returns an HTML file that needs no other. */
  public static String of(Manual manual) {
    DiagramPage page = new DiagramPage(manual);
    page.comment(manual.comment());
    page.body
        .append("<nav>")
        .append(links(manual.rules().stream()))
        .append(", and the <a href=\"#all-tokens\">tokens</a></nav>\n");
    manual.rules().forEach(page::rule);
    page.body.append("<h2 id=\"all-tokens\">Tokens</h2>\n<dl>\n");
    manual.tokens().forEach(page::token);
    page.body.append("</dl>\n");
    return FRAME.formatted(
        escaped(manual.name()), Svg.STYLE + Resources.text(Svg.class, "page.css"), page.body);
  }

  private void rule(Manual.Entry rule) {
    if (!rule.heading().isEmpty() || rule.equals(manual.rules().get(0))) {
      body.append("<h2>")
          .append(escaped(rule.heading().isEmpty() ? "Rules" : rule.heading()))
          .append("</h2>\n");
    }
    body.append("<h3 id=\"%1$s\">%1$s</h3>\n".formatted(escaped(rule.name())));
    comment(rule.comment());
    body.append("<figure>\n").append(Railroad.of(rule, comments)).append("</figure>\n");
    users(rule);
  }

  private void token(Manual.Entry token) {
    body.append("<dt id=\"%1$s\">%1$s</dt>\n<dd>\n".formatted(escaped(token.name())));
    comment(token.comment());
    users(token);
    body.append("</dd>\n");
  }

  private void comment(String comment) {
    Pattern.compile("\n\n+")
        .splitAsStream(comment)
        .filter(paragraph -> !paragraph.isEmpty())
        .forEach(paragraph -> body.append("<p>").append(escaped(paragraph)).append("</p>\n"));
  }

  private void users(Manual.Entry used) {
    Pattern name = Pattern.compile("\\b" + Pattern.quote(used.name()) + "\\b");
    String links =
        links(manual.rules().stream().filter(rule -> name.matcher(rule.body().text()).find()));
    if (!links.isEmpty()) {
      body.append("<p class=\"users\">Used in ").append(links).append("</p>\n");
    }
  }

  private static String links(Stream<Manual.Entry> entries) {
    return entries
        .map(entry -> "<a href=\"#%1$s\">%1$s</a>".formatted(escaped(entry.name())))
        .collect(Collectors.joining(", "));
  }
}
