package dev.markup.write.tree.markup;

import dev.markup.read.markup.Dialect;
import dev.markup.read.markup.SpanSyntax;
import dev.markup.read.markup.TextStart;
import dev.markup.schema.SpanForm;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prints the content of one paragraph, heading, term, cell or one-line section. */
final class SpanPrinter {
  /** These are escaped wherever they could mean something, whether they would or not. */
  private static final String BUILT_IN_DELIMITERS = "\\{}[]|>`";

  /** What encloses some text. This decides which brackets and bars need escaping. */
  private enum Context {
    PARAGRAPH("]|"),
    CELL("]"),
    LABEL("["),
    KEY("[|"),
    TAG_IN_LINK("]|");

    private final String unescaped;

    Context(String unescaped) {
      // Tags are written with braces, so > closes nothing.
      this.unescaped = unescaped + ">";
    }

    boolean isInLink() {
      return this != PARAGRAPH && this != CELL;
    }
  }

  private final LineWrapper wrapper;
  private final Dialect dialect;
  private final Style style;
  private final Layout layout;
  private final Consumer<Element> subdocuments;
  private final Map<Character, Boolean> isOnlyCurrency = new HashMap<>();
  private List<Node> whole = List.of();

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
    print(content, start, Context.PARAGRAPH);
  }

  void printCell(List<Node> content) {
    print(content, TextStart.TITLE, Context.CELL);
  }

  private void print(List<Node> content, TextStart start, Context context) {
    whole = content;
    wrapper.markStart(start);
    int last = content.size() - 1;
    if (last >= 0 && content.get(last) instanceof Text run && run.text().endsWith(" ")) {
      String rest = run.text().substring(0, run.text().length() - 1);
      nodes(content.subList(0, last), run, context);
      text(rest, context);
      add("\\ ");
    } else {
      nodes(content, null, context);
    }
  }

  void printLink(Element link) {
    whole = whole.isEmpty() ? List.of(link) : whole;
    SpanSyntax brackets = dialect.constructs().link();
    List<Node> label = link.children();
    int last = label.size() - 1;
    addToken(brackets.opener());
    if (last >= 0
        && label.get(last) instanceof Element key
        && style.syntaxOf(key, null).filter(bar -> bar.form() == SpanForm.BAR).isPresent()) {
      nodes(label.subList(0, last), null, Context.LABEL);
      addToken(dialect.constructs().key().opener());
      nodes(key.children(), null, Context.KEY);
    } else {
      nodes(label, null, Context.LABEL);
    }
    addToken(brackets.closer());
  }

  private void nodes(List<Node> nodes, @Nullable Node after, Context context) {
    for (int i = 0; i < nodes.size(); i++) {
      if (nodes.get(i) instanceof Element element) {
        span(element, i + 1 < nodes.size() ? nodes.get(i + 1) : after, context);
      } else {
        text(nodes.get(i).text(), context);
      }
    }
  }

  private void span(Element span, @Nullable Node next, Context context) {
    SpanSyntax syntax =
        style
            .syntaxOf(span, next)
            .filter(chosen -> chosen.form() != SpanForm.BAR)
            .filter(chosen -> chosen.form() != SpanForm.BRACKETS || !context.isInLink())
            .orElseGet(() -> tagFor(span));
    switch (syntax.form()) {
      case BRACKETS -> wrapper.addLink(() -> printLink(span));
      case SYMBOL -> addToken(syntax.opener());
      case RAW_PAIR -> addToken(syntax.opener() + span.text() + syntax.closer());
      case PAIR, TAG, BAR -> {
        addToken(syntax.opener());
        if (syntax.form() == SpanForm.PAIR) {
          nodes(span.children(), null, context);
        } else if (dialect.isSubdocument(style.nameOf(span))) {
          subdocuments.accept(span);
        } else {
          nodes(
              span.children(), null, context.isInLink() ? Context.TAG_IN_LINK : Context.PARAGRAPH);
        }
        addToken(syntax.closer());
      }
    }
  }

  private SpanSyntax tagFor(Element span) {
    String attributes = dialect.edition() > 1 ? AttributeList.of(span.attributes()) : "";
    return new SpanSyntax(
        SpanForm.TAG, dialect.constructs().tagMark() + style.nameOf(span) + attributes + "{", "}");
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
      } else if (needsEscape(text, i, context)) {
        add(text.substring(copied, i) + "\\");
        copied = i;
      } else if (dialect.isDelimiter(c) && mayStartToken(c, context)) {
        add(text.substring(copied, i));
        wrapper.markText();
        copied = i;
      }
    }
    add(text.substring(copied));
  }

  private boolean needsEscape(String text, int index, Context context) {
    char c = text.charAt(index);
    return (context == Context.CELL && text.startsWith(dialect.constructs().cellSeparator(), index))
        || (dialect.isDelimiter(c)
            && BUILT_IN_DELIMITERS.indexOf(c) >= 0
            && context.unescaped.indexOf(c) < 0);
  }

  private boolean mayStartToken(char c, Context context) {
    return context.unescaped.indexOf(c) >= 0
        ? dialect.addsTokens()
        : !isOnlyCurrency.computeIfAbsent(c, this::isOnlyCurrency);
  }

  /** In "$5 or $6", no sign can close a formula, so none opens one. */
  private boolean isOnlyCurrency(char sign) {
    Pattern other = Pattern.compile(Pattern.quote(String.valueOf(sign)) + "(?![0-9])");
    return dialect.constructs().startsTightPair(sign)
        && whole.stream()
            .flatMap(node -> node instanceof Element element ? element.walk() : Stream.of(node))
            .noneMatch(node -> other.matcher(typed(node)).find());
  }

  /** Returns what a node itself could be typed as, without what is inside it. */
  private String typed(Node node) {
    return node instanceof Element span
        ? dialect.constructs().spansFor(style.nameOf(span)).stream()
            .map(construct -> construct.syntax().opener())
            .collect(Collectors.joining(" ", "", tagFor(span).opener()))
        : node.text();
  }

  private void addToken(String text) {
    wrapper.addToken(text, layout.base);
  }

  private void add(String text) {
    wrapper.add(text, layout.base);
  }
}
