package dev.markup.write.book.rtf;

import dev.markup.book.model.Anchor;
import dev.markup.book.model.Attributes;
import dev.markup.book.model.Formula;
import dev.markup.book.model.Inline;
import dev.markup.book.model.Link;
import dev.markup.book.model.Note;
import dev.markup.book.style.Style;
import dev.markup.book.style.TextStyle;
import dev.markup.layout.Page;
import dev.markup.layout.TextArea;
import dev.markup.schema.Effect;
import dev.markup.text.Whitespace;
import dev.markup.write.book.PagedInlines;
import java.util.List;
import java.util.Objects;

/** Prints inline content as RTF, with the footnotes that it marks. */
final class RtfInlines extends PagedInlines {
  private static final String NOTE_STYLE = "footnote text";

  private final RtfWriter out;
  private final RtfHeader header;
  private final RtfParagraphs paragraphs;
  private final RtfNestedBlocks blocks;
  private final RtfPictures pictures;

  private boolean followsSpace;

  RtfInlines(
      RtfWriter out,
      RtfHeader header,
      RtfParagraphs paragraphs,
      RtfNestedBlocks blocks,
      RtfPictures pictures,
      Page page) {
    super(page);
    this.pictures = pictures;
    this.out = out;
    this.header = header;
    this.paragraphs = paragraphs;
    this.blocks = blocks;
  }

  @Override
  public void printLine(List<Inline> content, TextArea line) {
    followsSpace = true;
    super.printLine(content, line);
  }

  /** Prints the text of an entry of the contents, as a link that does not look like one. */
  void entry(Anchor target, List<Inline> text, TextArea line) {
    field("HYPERLINK \\\\l \"" + RtfWriter.bookmarkOf(target) + "\"", () -> printLine(text, line));
  }

  @Override
  public void pageNumber(Anchor target) {
    field("PAGEREF " + RtfWriter.bookmarkOf(target) + " \\\\h", () -> out.code("?"));
    followsSpace = false;
  }

  @Override
  protected void printText(Inline.Text run) {
    String text = Whitespace.single(run.text());
    String rtf =
        header
            .language()
            .escaped(
                followsSpace && text.startsWith(" ") ? text.substring(1) : text,
                area(),
                header::associatedFormat);
    // LibreOffice drops a raised paragraph, so only the words themselves are shifted.
    String shift =
        area().style().has(Effect.SUPERSCRIPT)
            ? "\\super "
            : area().style().has(Effect.SUBSCRIPT) ? "\\sub " : "";
    out.code(shift.isEmpty() ? rtf : "{" + shift + rtf + "}");
    followsSpace = text.endsWith(" ");
  }

  @Override
  public void span(Inline.Span span) {
    out.anchorHere(span.attributes());
    inStyle(span.style(), span.attributes(), span.children());
  }

  @Override
  public void internalLink(Link link, Anchor target) {
    hyperlink(link, "\\\\l \"" + RtfWriter.bookmarkOf(target) + "\"");
  }

  @Override
  public void externalLink(Link link, String url) {
    hyperlink(link, '"' + url + '"');
  }

  @Override
  protected void printComma() {
    out.code(superscript(","));
  }

  @Override
  protected void printMark(Note note) {
    out.code(superscript(Integer.toString(note.number())));
    followsSpace = false;
  }

  @Override
  protected void printFootnote(Note note, List<Note> inner) {
    out.code(superscript("\\chftn"));
    out.enclose("{\\footnote", () -> paragraphs.nested(false, () -> footnote(note, inner)), "}");
    followsSpace = false;
  }

  @Override
  protected void printPicture(Inline.Picture picture) {
    out.anchorHere(picture.attributes());
    pictures.write(picture, sizeOf(picture, area()), out);
    followsSpace = false;
  }

  @Override
  public void lineBreak() {
    out.code("\\line ");
    followsSpace = true;
  }

  @Override
  public void raw(String code) {
    code.chars()
        .forEach(
            c ->
                out.code(
                    c > '~'
                        ? RtfWriter.escaped(String.valueOf((char) c))
                        : String.valueOf((char) c)));
  }

  private void footnote(Note outer, List<Note> inner) {
    note(outer, "\\chftn");
    inner.forEach(next -> note(next, Integer.toString(next.number())));
    // LibreOffice gives an unended last paragraph the format of plain note text.
    if (!paragraphs.lastStyle().equals(NOTE_STYLE)) {
      out.endParagraph();
    }
  }

  private void note(Note note, String number) {
    TextArea notes = TextArea.ofNotes(area().page()).ragged();
    paragraphs.labelled(
        superscript(number) + " ", notes, () -> blocks.print(note.blocks(), notes, NOTE_STYLE));
  }

  private String superscript(String content) {
    return "{"
        + header.characterStyle("footnote reference", "\\super")
        + "\\super "
        + content
        + "}";
  }

  private void hyperlink(Link link, String target) {
    TextStyle color = linkStyle(target.startsWith("\\"));
    out.anchorHere(link.attributes());
    field(
        "HYPERLINK " + target,
        () ->
            inStyle(
                color.isEmpty() ? Style.NONE : new Style("Hyperlink", "link", color),
                link.attributes(),
                link.children()));
  }

  private void field(String instruction, Runnable result) {
    out.code("{\\field{\\*\\fldinst " + instruction + "}{\\fldrslt ");
    result.run();
    out.code("}}");
  }

  private void inStyle(Style style, Attributes attributes, List<Inline> content) {
    TextStyle textStyle = area().withCodeSize(style.text());
    TextArea inner = area().styled(textStyle).inLanguageOf(attributes);
    String format = header.switches(textStyle, inner);
    String words =
        (style.isNamed() ? header.characterStyle(style.name(), format) : "")
            + format
            + (inner.writing().equals(area().writing()) ? "" : header.language().ofChange(inner));
    out.code(words.isEmpty() ? "{" : "{" + words + " ");
    printIn(inner, styled(attributes, content));
    out.code("}");
  }

  @Override
  protected void printMaths(Inline.Maths maths) {
    Formula.Drawing drawing = Objects.requireNonNull(maths.formula().drawing());
    pictures.write(maths, drawing.inColor(area().style().color()), sizeOf(drawing), out);
    followsSpace = false;
  }
}
