package dev.markup.write.book.latex;

import dev.markup.book.model.Block;
import dev.markup.book.model.Inline;
import dev.markup.book.model.ReferenceList;
import dev.markup.book.style.Length;
import dev.markup.layout.FormulaSize;
import dev.markup.layout.ReferenceLine;
import dev.markup.layout.TextArea;
import java.util.List;
import java.util.stream.Collectors;

/** Prints equations, the bibliography and the index. */
final class TexDisplays {
  private final TexWriter out;
  private final Preamble preamble;
  private final TexInlines inlines;

  TexDisplays(TexWriter out, Preamble preamble, TexInlines inlines) {
    this.out = out;
    this.preamble = preamble;
    this.inlines = inlines;
  }

  void equation(Block.Equation equation, TextArea area) {
    if (!(equation.content().resolved() instanceof Inline.Maths maths)) {
      out.environment(
          "center",
          "",
          () ->
              inlines.printLine(
                  List.of(equation.content(), Inline.Text.of(" " + equation.number())), area));
      return;
    }
    String latex = preamble.latexOf(maths.formula());
    double room = 2 * FormulaSize.roomForNumber(equation, area);
    boolean mayBeWide =
        maths.formula().text().get().length() * area.size() > area.lineWidth() - room;
    // Inside the display, a label would be that of the equation's counter, which the book does not
    // use.
    inlines.inlineAnchor(equation.attributes());
    out.line("\\begin{equation*}");
    out.line(mayBeWide ? "\\fitformula{" + Math.round(room) + "bp}{" + latex + "}" : latex);
    out.code(
            equation.numeral().isEmpty()
                ? ""
                : "\\tag{" + TexWriter.escaped(equation.numeral()) + "}")
        .line("\\end{equation*}");
  }

  void referenceList(ReferenceList list, TextArea area) {
    preamble.useReferences();
    Runnable entries = () -> ReferenceLine.of(list, area).forEach(line -> entry(line, area));
    if (list.isIndex() && !list.children().isEmpty()) {
      out.environment("multicols", "{2}\\small", entries);
    } else {
      entries.run();
    }
  }

  private void entry(ReferenceLine line, TextArea around) {
    ReferenceList.Entry entry = line.entry();
    out.endLine()
        .code(
            "\\reference{%s}{%s}{%s}{%s}{%s"
                .formatted(
                    Length.decimal(line.spaceAbove()),
                    Length.decimal(line.area().start() - around.start()),
                    Length.decimal(line.hang()),
                    TexWriter.escaped(entry.label()),
                    entry.level() == 0
                        ? TexStyles.switches(around.page().theme().style("heading.style")) + "{}"
                        : ""));
    inlines.anchor(entry.attributes());
    inlines.printLine(entry.text(), line.area());
    if (!entry.pages().isEmpty()) {
      out.code(
          entry.pages().stream()
              .map(TexInlines::labelOf)
              .collect(Collectors.joining(",%\n", "\\pagelist{", "}")));
    }
    inlines.printLine(entry.rest(), line.area());
    out.code(line.leadsIn() ? "}\\nopagebreak" : "}").endLine();
  }
}
