package dev.markup.write.book.latex;

import dev.markup.book.model.Attributes;
import dev.markup.book.model.Block;
import dev.markup.book.style.Alignment;
import dev.markup.book.style.Length;
import dev.markup.book.style.Style;
import dev.markup.book.style.TextStyle;
import dev.markup.schema.Effect;
import java.util.List;
import java.util.Locale;

/** Converts styles to LaTeX. */
final class TexStyles {
  private static final double MAX_FACTOR = 10;

  private TexStyles() {}

  /** Returns the switches that apply a style. Underlines and shifts are not among them. */
  static String switches(TextStyle style) {
    StringBuilder tex = new StringBuilder();
    tex.append(style.has(Effect.BOLD) ? "\\bfseries" : "")
        .append(style.has(Effect.ITALIC) ? "\\itshape" : "");
    tex.append(style.has(Effect.SMALL_CAPS) ? "\\scshape" : "");
    style
        .family()
        .ifPresent(
            family ->
                tex.append(
                    switch (family) {
                      case SERIF -> "\\rmfamily";
                      case SANS_SERIF -> "\\sffamily";
                      case MONOSPACE -> "\\ttfamily";
                    }));
    tex.append(style.color().isEmpty() ? "" : "\\color[HTML]{" + hex(style.color()) + "}");
    Length size = style.size();
    if (size != null) {
      tex.append(
          size.isRelative()
              ? "\\scaletype{" + Length.decimal(Math.min(size.amount(), MAX_FACTOR)) + "}"
              : "\\typesize{" + Length.decimal(style.points(0)) + "pt}");
    }
    return tex.toString();
  }

  static String hex(String color) {
    return color.replace("#", "").toUpperCase(Locale.ROOT);
  }

  /** Returns the blocks of an item, an entry or a cell in its configured style. */
  static List<Block> styled(Attributes attributes, List<Block> blocks) {
    Style style = attributes.style();
    if (style == null || blocks.isEmpty()) {
      return blocks;
    }
    if (blocks.size() == 1
        && blocks.get(0) instanceof Block.Paragraph only
        && only.attributes().isEmpty()) {
      return List.of(new Block.Paragraph(attributes.onlyStyle(), only.children(), only.isBare()));
    }
    return List.of(new Block.Group(Attributes.NONE, style, Alignment.INHERITED, false, blocks));
  }

  static String alignment(Alignment alignment) {
    return switch (alignment) {
      case LEFT -> "\\raggedright";
      case CENTER, RIGHT -> TexWriter.sideOf(alignment);
      case JUSTIFY -> "\\leftskip=0pt \\rightskip=0pt \\parfillskip=0pt plus 1fil\\relax";
      case INHERITED -> "";
    };
  }
}
