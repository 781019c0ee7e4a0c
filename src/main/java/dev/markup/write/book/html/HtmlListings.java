package dev.markup.write.book.html;

import dev.markup.book.model.Attributes;
import dev.markup.book.model.Block;
import dev.markup.book.model.CodeLine;
import java.util.List;

/**
 * Prints listings. Their numbers are attributes that the style sheet shows, so copying takes only
 * the code.
 */
final class HtmlListings {
  private HtmlListings() {}

  static void print(
      Block.Verbatim verbatim, Attributes own, boolean isRightToLeft, HtmlWriter out) {
    Attributes ofCode = own.withoutStyle();
    out.open("pre", isRightToLeft ? own.onlyStyle().with("dir", "ltr") : own.onlyStyle())
        .open(
            "code",
            verbatim.language().isEmpty()
                ? ofCode
                : ofCode.withClass(
                    "language-"
                        + (out.isUntrusted()
                            ? verbatim.language().replaceAll("[^\\w+#.]", "-")
                            : verbatim.language())));
    if (verbatim.highlighting().isPlain()) {
      plain(verbatim.code().text(), out);
    } else {
      lines(verbatim.lines(), out);
    }
    out.close("code").closeLine("pre");
  }

  /** Blank lines that start a listing are written as in Markdown Extra's HTML. */
  private static void plain(String text, HtmlWriter out) {
    int start = 0;
    for (; text.startsWith("\n", start); start++) {
      out.empty("br", Attributes.NONE);
    }
    out.text(text.substring(start));
  }

  private static void lines(List<CodeLine> lines, HtmlWriter out) {
    int digits =
        lines.isEmpty() ? 0 : Integer.toString(lines.get(lines.size() - 1).number()).length();
    boolean hasMarks = lines.stream().anyMatch(CodeLine::isMarked);
    for (int i = 0; i < lines.size(); i++) {
      CodeLine line = lines.get(i);
      boolean isElement = hasMarks || line.number() > 0;
      if (isElement) {
        String number = Integer.toString(line.number());
        Attributes own =
            Attributes.NONE.withClass(
                line.isMarked() ? "markup-line markup-marked" : "markup-line");
        out.open(
            "span",
            line.number() == 0
                ? own
                : own.with("data-line", " ".repeat(digits - number.length()) + number));
      }
      for (CodeLine.Token token : line.tokens()) {
        if (token.kind() == CodeLine.Kind.PLAIN) {
          out.text(token.text());
        } else {
          out.open("span", "class", "markup-token-" + token.kind().keyword())
              .text(token.text())
              .close("span");
        }
      }
      out.raw(i + 1 < lines.size() ? "\n" : "").raw(isElement ? "</span>" : "");
    }
  }
}
