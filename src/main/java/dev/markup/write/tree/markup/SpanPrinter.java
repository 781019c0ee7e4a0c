package dev.markup.write.tree.markup;

import dev.markup.read.markup.Dialect;
import dev.markup.read.markup.TextStart;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.util.List;
import java.util.function.Consumer;

/** Prints the content of one paragraph, header, term or one-line section. */
final class SpanPrinter {
  /** What encloses some text, which settles the brackets and bars that need an escape. */
  private enum Within {
    PARAGRAPH("]|"),
    LABEL("["),
    KEY("[|"),
    TAG_IN_LINK("]|");

    private final String harmless;

    Within(String harmless) {
      // Tags are written with braces, so > closes nothing.
      this.harmless = harmless + ">";
    }
  }

  private final Filler filler;
  private final Dialect dialect;
  private final Style style;
  private final Place place;
  private final Consumer<Element> subdocuments;

  /**
   * Where blocks stand.
   *
   * @param base the column of their text
   * @param wraps whether their text may go on in the next line
   */
  record Place(int base, boolean wraps) {
    Place indented(int columns) {
      return new Place(base + columns, wraps);
    }

    Place onOneLine() {
      return new Place(base, false);
    }
  }

  /** Takes the action that prints the blocks of a sub-document. */
  SpanPrinter(
      Filler filler, Dialect dialect, Style style, Place place, Consumer<Element> subdocuments) {
    this.filler = filler;
    this.dialect = dialect;
    this.style = style;
    this.place = place;
    this.subdocuments = subdocuments;
  }

  void print(List<Node> content, TextStart start) {
    filler.markStart(start);
    int last = content.size() - 1;
    if (last >= 0 && content.get(last) instanceof Text run && run.text().endsWith(" ")) {
      nodes(content.subList(0, last), Within.PARAGRAPH);
      text(run.text().substring(0, run.text().length() - 1), Within.PARAGRAPH);
      add("\\ ");
    } else {
      nodes(content, Within.PARAGRAPH);
    }
  }

  void printLink(Element link) {
    List<Node> label = link.children();
    int last = label.size() - 1;
    add("[");
    if (last >= 0 && label.get(last) instanceof Element key && style.formOf(key) == SpanForm.BAR) {
      nodes(label.subList(0, last), Within.LABEL);
      add("|");
      nodes(key.children(), Within.KEY);
    } else {
      nodes(label, Within.LABEL);
    }
    add("]");
  }

  private void nodes(List<Node> nodes, Within within) {
    for (Node node : nodes) {
      if (node instanceof Element element) {
        span(element, within);
      } else {
        text(node.text(), within);
      }
    }
  }

  private void span(Element span, Within within) {
    SpanForm form = style.formOf(span);
    if (form == SpanForm.BACKTICKS) {
      add("`" + span.text() + "`");
    } else if (form == SpanForm.BRACKETS && within == Within.PARAGRAPH) {
      filler.addLink(() -> printLink(span));
    } else {
      add("\\" + span.tag() + "{");
      if (dialect.isSubdocument(span.tag())) {
        subdocuments.accept(span);
      } else {
        nodes(span.children(), within == Within.PARAGRAPH ? within : Within.TAG_IN_LINK);
      }
      add("}");
    }
  }

  private void text(String text, Within within) {
    int copied = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n') {
        add(text.substring(copied, i) + "\\");
        filler.endLine();
        filler.markStart(TextStart.CONTINUATION);
        copied = i + 1;
      } else if (c == ' ' && place.wraps && !text.startsWith("\n", i + 1)) {
        add(text.substring(copied, i));
        filler.addGap(place.base);
        copied = i + 1;
      } else if (dialect.isDelimiter(c) && within.harmless.indexOf(c) < 0) {
        add(text.substring(copied, i) + "\\");
        copied = i;
      }
    }
    add(text.substring(copied));
  }

  private void add(String text) {
    filler.add(text, place.base);
  }
}
