package dev.markup.write.book.pdf;

import dev.markup.book.model.CodeLine;
import dev.markup.book.style.TextStyle;
import dev.markup.layout.Listing;
import dev.markup.layout.TextArea;
import dev.markup.schema.Effect;
import dev.markup.tree.Range;
import java.util.List;

/** Prints the lines of a listing. */
final class FoListings {
  /** FOP's time grows with the square of a block's lines. */
  private static final int LINES_IN_A_BLOCK = 100;

  private final FoBuilder fo;
  private final FoText text;

  FoListings(FoBuilder fo, FoText text) {
    this.fo = fo;
    this.text = text;
  }

  /** The background of a marked line reaches as far as that of the listing, by its padding. */
  void print(Listing listing, double padding, Range range) {
    List<Listing.Line> lines = listing.lines();
    TextArea area = listing.area();
    for (int next = 0; next < lines.size(); ) {
      int start = next;
      boolean isMarked = lines.get(start).code().isMarked();
      text.openBlock(area);
      fo.set("white-space-collapse", "false", "white-space-treatment", "preserve", "role", "Code")
          .lineHeight(area, "listing.line-height");
      if (isMarked) {
        fo.set(
            "background-color",
            area.page().theme().color("listing.mark-background"),
            "padding-left",
            FoBuilder.points(padding),
            "padding-right",
            FoBuilder.points(padding));
      }
      for (;
          next < Math.min(lines.size(), start + LINES_IN_A_BLOCK)
              && lines.get(next).code().isMarked() == isMarked;
          next++) {
        if (next > start) {
          fo.text("\n", range);
        }
        line(lines.get(next), area, range);
      }
      fo.close();
    }
  }

  private void line(Listing.Line line, TextArea area, Range range) {
    token(
        line.gutter(),
        TextStyle.ofColor(area.page().theme().color("listing.number-color")),
        area,
        range);
    text.print(line.code().text().isBlank() ? "\u00a0" : line.lead(), range, area, area);
    for (CodeLine.Token token : line.code().tokens()) {
      token(token.text(), token.kind().styleIn(area.page().theme()), area, range);
    }
  }

  /** A wrapper costs FOP far less than an inline. */
  private void token(String code, TextStyle style, TextArea around, Range range) {
    if (style.isEmpty() || code.isBlank()) {
      text.print(code, range, around, around);
      return;
    }
    TextArea area = around.styled(new TextStyle(style.effects(), "", null, ""));
    fo.open(
        "wrapper",
        "color",
        style.color(),
        "font-weight",
        style.has(Effect.BOLD) ? "bold" : "",
        "font-style",
        style.has(Effect.ITALIC) ? "italic" : "");
    text.print(code, range, area, area);
    fo.close();
  }
}
