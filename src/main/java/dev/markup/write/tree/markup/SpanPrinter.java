package dev.markup.write.tree.markup;

import dev.markup.read.markup.Dialect;
import dev.markup.read.markup.TextStart;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.util.List;
import java.util.function.Consumer;

/** Prints the content of one paragraph, heading, term or one-line section. */
final class SpanPrinter {
  /** What encloses some text. This decides which brackets and bars need escaping. */
  private enum Context {
    PARAGRAPH("]|"),
    LABEL("["),
    KEY("[|"),
    TAG_IN_LINK("]|");

    private final String unescaped;

    Context(String unescaped) {
      // Tags are written with braces, so > closes nothing.
      this.unescaped = unescaped + ">";
    }
  }

  private final LineWrapper wrapper;
  private final Dialect dialect;
  private final Style style;
  private final Layout layout;
  private final Consumer<Element> subdocuments;

  /**
   * How the text of a block is laid out.
   *
   * @param base the column of the text
   * @param wraps whether it may continue on the next line
   */
  record Layout(int base, boolean wraps) {
    Layout indented(int columns) {
      return new Layout(base + columns, wraps);
    }

    Layout onOneLine() {
      return new Layout(base, false);
    }
  }

  SpanPrinter(
      LineWrapper wrapper,
      Dialect dialect,
      Style style,
      Layout layout,
      Consumer<Element> subdocuments) {
    this.wrapper = wrapper;
    this.dialect = dialect;
    this.style = style;
    this.layout = layout;
    this.subdocuments = subdocuments;
  }

  void print(List<Node> content, TextStart start) {
    wrapper.markStart(start);
    int last = content.size() - 1;
    if (last >= 0 && content.get(last) instanceof Text run && run.text().endsWith(" ")) {
      nodes(content.subList(0, last), Context.PARAGRAPH);
      text(run.text().substring(0, run.text().length() - 1), Context.PARAGRAPH);
      add("\\ ");
    } else {
      nodes(content, Context.PARAGRAPH);
    }
  }

  void printLink(Element link) {
    List<Node> label = link.children();
    int last = label.size() - 1;
    add("[");
    if (last >= 0 && label.get(last) instanceof Element key && style.formOf(key) == SpanForm.BAR) {
      nodes(label.subList(0, last), Context.LABEL);
      add("|");
      nodes(key.children(), Context.KEY);
    } else {
      nodes(label, Context.LABEL);
    }
    add("]");
  }

  private void nodes(List<Node> nodes, Context context) {
    for (Node node : nodes) {
      if (node instanceof Element element) {
        span(element, context);
      } else {
        text(node.text(), context);
      }
    }
  }

  private void span(Element span, Context context) {
    SpanForm form = style.formOf(span);
    if (form == SpanForm.BACKTICKS) {
      add("`" + span.text() + "`");
    } else if (form == SpanForm.BRACKETS && context == Context.PARAGRAPH) {
      wrapper.addLink(() -> printLink(span));
    } else {
      add("\\" + span.tag() + "{");
      if (dialect.isSubdocument(span.tag())) {
        subdocuments.accept(span);
      } else {
        nodes(span.children(), context == Context.PARAGRAPH ? context : Context.TAG_IN_LINK);
      }
      add("}");
    }
  }

  private void text(String text, Context context) {
    int copied = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n') {
        add(text.substring(copied, i) + "\\");
        wrapper.endLine();
        wrapper.markStart(TextStart.CONTINUATION);
        copied = i + 1;
      } else if (c == ' ' && layout.wraps && !text.startsWith("\n", i + 1)) {
        add(text.substring(copied, i));
        wrapper.addBreakableSpace(layout.base);
        copied = i + 1;
      } else if (dialect.isDelimiter(c) && context.unescaped.indexOf(c) < 0) {
        add(text.substring(copied, i) + "\\");
        copied = i;
      }
    }
    add(text.substring(copied));
  }

  private void add(String text) {
    wrapper.add(text, layout.base);
  }
}
