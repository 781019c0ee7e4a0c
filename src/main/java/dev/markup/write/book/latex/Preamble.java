package dev.markup.write.book.latex;

import dev.markup.book.model.Book;
import dev.markup.book.model.LocalizedLabel;
import dev.markup.book.model.Metadata;
import dev.markup.book.style.Length;
import dev.markup.book.style.Style;
import dev.markup.io.Resources;
import dev.markup.layout.Page;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;

/**
 * The preamble: the fixed part, the book's settings, and a definition for each logical tag in use.
 */
final class Preamble {

  private final Book book;
  private final Page page;
  private final Map<String, String> commands = new HashMap<>();
  private final Map<String, String> environments = new HashMap<>();
  private final Map<String, Integer> uses = new HashMap<>();
  private final StringBuilder definitions = new StringBuilder();

  Preamble(Book book, Page page) {
    this.book = book;
    this.page = page;
  }

  /** Returns the command of a logical tag, with its backslash. */
  String commandOf(Style style) {
    return commands.computeIfAbsent(
        style.name(),
        tag -> {
          String command = "\\" + unique("markup" + letters(tag));
          String switches = TexStyles.switches(style.text());
          definitions.append(
              "\\newcommand{%s}[1]{%s}\n"
                  .formatted(
                      command, switches.isEmpty() ? "#1" : "{\\leavevmode" + switches + "{}#1}"));
          return command;
        });
  }

  String environmentOf(Style style) {
    return environments.computeIfAbsent(
        style.name(),
        tag -> {
          String name = unique("markup-" + letters(tag));
          definitions.append(
              "\\newenvironment{%s}{\\begin{setoff}%s}{\\end{setoff}}\n"
                  .formatted(name, TexStyles.switches(style.text())));
          return name;
        });
  }

  String print() {

    Metadata metadata = book.metadata();
    TexWriter out = new TexWriter(none -> {});
    out.line("% Compile twice with lualatex or, for European Latin text, with pdflatex.");
    out.line("\\documentclass[%spt]{report}".formatted(page.fontSize() < 11 ? 10 : 12));
    out.line(
        "\\usepackage[paperwidth=%sbp, paperheight=%sbp,"
            .formatted(Length.decimal(page.width()), Length.decimal(page.height())));
    out.line(
        "  hmargin=%sbp, vmargin=%sbp]{geometry}"
            .formatted(Math.round(page.sideMargin()), Math.round(page.verticalMargin())));
    String linkColor = TexStyles.hex(page.theme().color("link.color"));
    out.line(Resources.text(Preamble.class, "preamble.tex").replace("${link.color}", linkColor));
    if (!metadata.baseLanguage().equals("en")) {
      out.line(
          "\\IfFileExists{babel-%1$s.ini}{\\usepackage[english]{babel}\\babelprovide[import=%1$s, main]{booklanguage}}{}"
              .formatted(metadata.baseLanguage()));
    }
    out.line(
        "\\AtBeginDocument{\\renewcommand{\\contentsname}{%s}}"
            .formatted(LocalizedLabel.CONTENTS.in(metadata)));
    out.line("\\hypersetup{pdftitle={%s},".formatted(TexWriter.escaped(metadata.title())));
    out.line(
        "  pdfauthor={%s}, pdflang={%s}}"
            .formatted(
                TexWriter.escaped(metadata.text(Metadata.Field.AUTHOR)), metadata.language()));
    return out
        + (definitions.isEmpty()
            ? ""
            : "\n% The book's logical tags. Redefine them to restyle it.\n" + definitions);
  }

  /** A command's name can have only letters. */
  private static String letters(String tag) {
    String plain = Normalizer.normalize(tag, Normalizer.Form.NFD).replaceAll("[^A-Za-z]", "");
    return plain.isEmpty() ? "tag" : plain;
  }

  /** Makes a name unique with a counter, whose digits are written as letters. */
  private String unique(String name) {
    String candidate = name;
    while (uses.putIfAbsent(candidate, 0) != null) {
      StringBuilder count = new StringBuilder();
      uses.merge(name, 1, Integer::sum)
          .toString()
          .chars()
          .forEach(digit -> count.append((char) (digit - '0' + 'A')));
      candidate = name + count;
    }
    return candidate;
  }
}
