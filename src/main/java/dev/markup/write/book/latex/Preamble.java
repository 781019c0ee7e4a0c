package dev.markup.write.book.latex;

import dev.markup.book.model.Block;
import dev.markup.book.model.Book;
import dev.markup.book.model.Formula;
import dev.markup.book.model.Metadata;
import dev.markup.book.style.Length;
import dev.markup.book.style.Style;
import dev.markup.io.Resources;
import dev.markup.layout.Page;
import dev.markup.layout.Writing;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * The preamble: the fixed part, the book's settings, and a definition for each logical tag in use.
 */
final class Preamble {

  private final Book book;
  private final Page page;
  private final Map<String, String> commands = new HashMap<>();
  private final Map<String, String> environments = new HashMap<>();
  private final Map<String, Integer> uses = new HashMap<>();
  private final Set<String> languages = new TreeSet<>();
  private final TexWriter body;
  private final StringBuilder definitions = new StringBuilder();
  private final Set<String> macros = new TreeSet<>();
  private boolean hasReferences;

  Preamble(Book book, Page page, TexWriter body) {
    this.body = body;
    if (page.writing().isRightToLeft()) {
      body.useRightToLeft();
    }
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

  String latexOf(Formula formula) {
    macros.addAll(formula.definitions());
    return formula.latex();
  }

  void useReferences() {
    hasReferences = true;
  }

  boolean isClassic() {
    return book.isClassic();
  }

  /** Returns what opens a group in another language, or nothing if the language is the same. */
  String switchTo(Writing inner, Writing outer) {
    if (book.isClassic() || inner.baseLanguage().equals(outer.baseLanguage())) {
      return "";
    }
    languages.add(inner.baseLanguage());
    if (inner.isRightToLeft()) {
      useRightToLeft();
    }
    return "\\inlanguage{" + inner.baseLanguage() + "}{";
  }

  void useRightToLeft() {
    body.useRightToLeft();
    languages.add("he");
  }

  private void geometry(TexWriter out) {
    String sides =
        !page.isTwoSided() ? "" : page.startsAtRight() ? ", twoside, openright" : ", twoside";
    out.line("\\documentclass[%spt%s]{report}".formatted(page.fontSize() < 11 ? 10 : 12, sides));
    out.line(
        "\\usepackage[paperwidth=%sbp, paperheight=%sbp,"
            .formatted(Length.decimal(page.width()), Length.decimal(page.height())));
    out.line(
        (book.isClassic()
                ? "  hmargin=%1$sbp, vmargin=%3$sbp]{geometry}"
                : "  inner=%sbp, outer=%sbp, top=%sbp, bottom=%sbp, headheight=18bp, headsep=%sbp]{geometry}")
            .formatted(
                Math.round(page.innerMargin()),
                Math.round(page.outerMargin()),
                Math.round(page.topMargin()),
                Math.round(page.bottomMargin()),
                Math.round(page.ems("page.header-gap"))));
  }

  private void languages(TexWriter out) {
    String main = book.metadata().baseLanguage();
    if (body.hasRightToLeft()) {
      out.line("\\ifLuaTeX\\PassOptionsToPackage{bidi=basic}{babel}\\fi");
    }
    if (!main.equals("en")) {
      out.line(
          "\\IfFileExists{babel-%1$s.ini}{\\usepackage[english]{babel}\\babelprovide[import=%1$s, main]{booklanguage}}{}"
              .formatted(main));
    }
    if (!languages.isEmpty()) {
      out.line("\\usepackage[english]{babel}");
    }
    languages.forEach(language -> out.line("\\addlanguagetag{" + language + "}"));
  }

  /** {@code design} is what the theme adds. */
  String print(String design) {

    Metadata metadata = book.metadata();
    TexWriter out = new TexWriter(none -> {});
    out.line("% Compile twice with lualatex or, for European Latin text, with pdflatex.");
    geometry(out);
    if (book.hasFormulas()) {
      out.line(Resources.text(Preamble.class, "math.tex").strip());
      macros.forEach(out::line);
    }
    String linkColor = TexStyles.hex(page.theme().color("link.color"));
    out.line(Resources.text(Preamble.class, "preamble.tex").replace("${link.color}", linkColor));
    if (!design.isEmpty()) {
      out.line(design)
          .line(book.theme().isOn("link.color-internal") ? "" : "\\hypersetup{linkcolor=.}");
    }
    if (hasReferences) {
      out.line(Resources.text(Preamble.class, "references.tex").strip());
    }
    languages(out);
    out.line(
        "\\AtBeginDocument{\\renewcommand{\\contentsname}{%s}}"
            .formatted(TexWriter.escaped(book.word(Block.Contents.OUTLINE))));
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
