package dev.markup.benchmark;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** How each language spells the parts that all four have. In a form, %s stands for the text. */
public enum Language {
  MARKUP(
      "markup",
      "markup",
      new Spans("\\i{%s}", "\\b{%s}", "\\code{%s}", "[%s|%s]", "\\note{%s}"),
      new Blocks("* %s", "** %s", "  - ", "  # ", "  ", "%s")),
  MARKDOWN_EXTRA(
      "markdown-extra",
      "md",
      new Spans("*%s*", "**%s**", "`%s`", "[%s][%s]", "[^%2$d]"),
      new Blocks("# %s", "## %s", "- ", "1. ", "> ", "%s")),
  MARKLESS(
      "markless",
      "mess",
      new Spans("//%s//", "**%s**", "``%s``", "''%s''(%3$s)", "[%2$d]"),
      new Blocks("# %s", "## %s", "- ", "1. ", "| ", "::\n%s\n::")),
  STRUCTURED(
      "structured",
      "structured",
      new Spans("\\i{%s}", "\\b{%s}", "\\code{%s}", "\\link[href=\"%3$s\"]{%1$s}", "\\note{%s}"),
      new Blocks("\\h1: %s", "\\h2: %s", "  \\li: ", "  \\li: ", "  ", "\\pre!\n%s")),
  TYPST(
      "typst",
      "typ",
      new Spans("_%s_", "*%s*", "`%s`", "#link(\"%3$s\")[%1$s];", "#footnote[%s]"),
      new Blocks("= %s", "== %s", "- ", "+ ", "", "```\n%s\n```"));

  final String format;
  final String extension;
  final Spans spans;
  private final Blocks blocks;

  /** A link's form takes its text, its key and its URL, and a note's its text and its number. */
  record Spans(String italic, String bold, String code, String link, String note) {}

  private record Blocks(
      String chapter, String section, String bullet, String number, String quote, String listing) {}

  Language(String format, String extension, Spans spans, Blocks blocks) {
    this.format = format;
    this.extension = extension;
    this.spans = spans;
    this.blocks = blocks;
  }

  /** Markless would keep the line ends of a wrapped paragraph, as no other language does. */
  String preamble() {
    return this == MARKLESS ? "! set line-break-mode hide\n\n" : "";
  }

  String header(boolean isChapter, String title) {
    return (isChapter ? blocks.chapter : blocks.section).formatted(title);
  }

  String paragraph(List<String> lines) {
    return lines("", lines);
  }

  String quote(List<String> lines) {
    String text = lines(blocks.quote, lines);
    return this == TYPST
        ? "#quote(block: true)[" + text + "]"
        : (this == STRUCTURED ? "\\blockquote:\n" : "") + text;
  }

  /** Blank lines make Markdown's items paragraphs, as Markup's always are. */
  String list(boolean isNumbered, List<String> items) {
    String marker = isNumbered ? blocks.number : blocks.bullet;
    String opener = this != STRUCTURED ? "" : isNumbered ? "\\ol:\n" : "\\ul:\n";
    return opener + marker + String.join((this == MARKLESS ? "\n" : "\n\n") + marker, items);
  }

  String listing(List<String> lines) {
    String margin =
        switch (this) {
          case MARKUP -> "   ";
          case MARKLESS, TYPST -> "";
          case MARKDOWN_EXTRA, STRUCTURED -> "    ";
        };
    return blocks.listing.formatted(margin + String.join("\n" + margin, lines));
  }

  /** Returns nothing for a language whose links hold their URLs. */
  String definition(String key, String url) {
    return switch (this) {
      case MARKUP -> "[" + key + "] <" + url + ">";
      case MARKDOWN_EXTRA -> "[" + key + "]: " + url;
      case MARKLESS, STRUCTURED, TYPST -> "";
    };
  }

  String noteDefinition(int number, String text) {
    return switch (this) {
      case MARKDOWN_EXTRA -> "[^" + number + "]: " + text;
      case MARKLESS -> "[" + number + "] " + text;
      case MARKUP, STRUCTURED, TYPST -> "";
    };
  }

  private String lines(String prefix, List<String> lines) {
    return prefix + String.join((this == MARKLESS ? " \n" : "\n") + prefix, lines);
  }

  static Optional<Language> of(String format) {
    return Stream.of(values()).filter(language -> language.format.equals(format)).findFirst();
  }
}
