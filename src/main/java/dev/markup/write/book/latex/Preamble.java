package dev.markup.write.book.latex;

import dev.markup.book.Book;
import dev.markup.book.Extent;
import dev.markup.book.Look;
import dev.markup.book.Metadata;
import dev.markup.book.Page;
import dev.markup.book.Style;
import dev.markup.book.Term;
import dev.markup.io.Resources;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * The preamble: the fixed part, the book's settings, and a definition for each logical tag in use.
 */
final class Preamble {
  private static final double LARGEST_FACTOR = 10;

  private final Book book;
  private final Map<String, String> commands = new HashMap<>();
  private final Map<String, String> environments = new HashMap<>();
  private final Map<String, Integer> uses = new HashMap<>();
  private final StringBuilder definitions = new StringBuilder();

  Preamble(Book book) {
    this.book = book;
  }

  /** Returns the switches that give a look. Lines and shifts are not among them. */
  static String switches(Look look) {
    StringBuilder tex = new StringBuilder();
    tex.append(look.has(Look.Effect.BOLD) ? "\\bfseries" : "")
        .append(look.has(Look.Effect.ITALIC) ? "\\itshape" : "");
    tex.append(look.has(Look.Effect.SMALL_CAPS) ? "\\scshape" : "");
    look.family()
        .ifPresent(
            family ->
                tex.append(
                    switch (family) {
                      case SERIF -> "\\rmfamily";
                      case SANS_SERIF -> "\\sffamily";
                      case MONOSPACE -> "\\ttfamily";
                    }));
    tex.append(
        look.colour().isEmpty()
            ? ""
            : "\\color[HTML]{" + look.colour().substring(1).toUpperCase(Locale.ROOT) + "}");
    Extent size = look.size();
    if (size != null) {
      tex.append(
          size.isRelative()
              ? "\\scaletype{" + Extent.decimal(Math.min(size.amount(), LARGEST_FACTOR)) + "}"
              : "\\typesize{" + Extent.decimal(look.points(0)) + "pt}");
    }
    return tex.toString();
  }

  /** Returns the command of a logical tag, with its backslash. */
  String commandOf(Style style) {
    return commands.computeIfAbsent(
        style.name(),
        tag -> {
          String command = "\\" + unique("markup" + letters(tag));
          String switches = switches(style.look());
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
                  .formatted(name, switches(style.look())));
          return name;
        });
  }

  String print() {
    Page page = Page.of(book);
    Metadata metadata = book.metadata();
    Tex out = new Tex(none -> {});
    out.line("% Compile twice with lualatex or, for European Latin text, with pdflatex.");
    out.line("\\documentclass[%spt]{report}".formatted(page.typeSize() < 11 ? 10 : 12));
    out.line(
        "\\usepackage[paperwidth=%sbp, paperheight=%sbp,"
            .formatted(Extent.decimal(page.width()), Extent.decimal(page.height())));
    out.line(
        "  hmargin=%sbp, vmargin=%sbp]{geometry}"
            .formatted(Math.round(page.sideMargin()), Math.round(page.endMargin())));
    out.line(Resources.text(Preamble.class, "preamble.tex"));
    if (!metadata.baseLanguage().equals("en")) {
      out.line(
          "\\IfFileExists{babel-%1$s.ini}{\\usepackage[english]{babel}\\babelprovide[import=%1$s, main]{booklanguage}}{}"
              .formatted(metadata.baseLanguage()));
    }
    out.line(
        "\\AtBeginDocument{\\renewcommand{\\contentsname}{%s}}"
            .formatted(Term.CONTENTS.in(metadata)));
    out.line("\\hypersetup{pdftitle={%s},".formatted(Tex.escaped(metadata.title())));
    out.line(
        "  pdfauthor={%s}, pdflang={%s}}"
            .formatted(Tex.escaped(metadata.text(Metadata.Field.AUTHOR)), metadata.language()));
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

  /** Tags that come to the same letters get a count, with letters for its digits. */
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
