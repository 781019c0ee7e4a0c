package dev.markup.write.book.rtf;

import dev.markup.book.Anchor;
import dev.markup.book.Extent;
import dev.markup.book.Inline;
import dev.markup.book.Link;
import dev.markup.book.Look;
import dev.markup.book.Note;
import dev.markup.book.Page;
import dev.markup.book.Style;
import dev.markup.book.Topic;
import dev.markup.book.image.Image;
import dev.markup.text.Whitespace;
import dev.markup.write.PageSpans;
import dev.markup.write.TextArea;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Prints inline content as RTF, with the footnotes that it marks. */
final class RtfSpans extends PageSpans {
  private static final Style LINK = new Style("Hyperlink", Look.LINK);
  private static final Look CODE = new Look(Set.of(), "", new Extent(Look.CODE_SIZE, true), "");
  private static final String NOTE_STYLE = "footnote text";
  private static final int BYTES_IN_A_LINE = 64;

  private final Rtf out;
  private final Header header;
  private final RtfParagraphs paragraphs;
  private final RtfBlocks blocks;
  private boolean followsSpace;

  RtfSpans(Rtf out, Header header, RtfParagraphs paragraphs, RtfBlocks blocks, TextArea page) {
    super(page);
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

  /** Prints an entry of the contents. The word processor fills in its page. */
  void entry(Topic topic, TextArea line) {
    String bookmark = Rtf.bookmarkOf(topic.anchor());
    field("HYPERLINK \\\\l \"" + bookmark + "\"", () -> printLine(topic.content(), line));
    out.code("\\tab ");
    field("PAGEREF " + bookmark + " \\\\h", () -> out.code("?"));
  }

  @Override
  protected void printWords(Inline.Words words) {
    String text = Whitespace.single(words.text());
    String rtf = Rtf.escaped(followsSpace && text.startsWith(" ") ? text.substring(1) : text);
    // LibreOffice drops a raised paragraph, so only the words themselves are shifted.
    String shift =
        area().look().has(Look.Effect.SUPERSCRIPT)
            ? "\\super "
            : area().look().has(Look.Effect.SUBSCRIPT) ? "\\sub " : "";
    out.code(shift.isEmpty() ? rtf : "{" + shift + rtf + "}");
    followsSpace = text.endsWith(" ");
  }

  @Override
  public void styled(Inline.Styled styled) {
    out.anchorHere(styled.attributes());
    inStyle(styled.style(), styled.content());
  }

  @Override
  public void reference(Link link, Anchor target) {
    hyperlink(link, "\\\\l \"" + Rtf.bookmarkOf(target) + "\"");
  }

  @Override
  public void link(Link link, String url) {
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
    out.enclose("{\\footnote", () -> paragraphs.apart(false, () -> footnote(note, inner)), "}");
    followsSpace = false;
  }

  @Override
  protected void printPicture(Inline.Picture picture) {
    Image image = Objects.requireNonNull(picture.image());
    Page.Size size = area().page().fit(picture.frame(), image, area().room());
    out.anchorHere(picture.attributes());
    out.code(
        "{\\pict{\\*\\picprop{\\sp{\\sn wzDescription}{\\sv " + Rtf.escaped(picture.alt()) + "}}}");
    out.code(image.kind() == Image.Kind.JPEG ? "\\jpegblip" : "\\pngblip");
    out.code(
        "\\picw%s\\pich%s\\picwgoal%s\\pichgoal%s"
            .formatted(
                Math.round(image.width()),
                Math.round(image.height()),
                Rtf.twips(size.width()),
                Rtf.twips(size.height())));
    byte[] bytes = image.bytes();
    for (int start = 0; start < bytes.length; start += BYTES_IN_A_LINE) {
      out.code("\n")
          .code(
              HexFormat.of()
                  .formatHex(bytes, start, Math.min(bytes.length, start + BYTES_IN_A_LINE)));
    }
    out.code("}");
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
                    c > '~' ? Rtf.escaped(String.valueOf((char) c)) : String.valueOf((char) c)));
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
    out.anchorHere(link.attributes());
    field("HYPERLINK " + target, () -> inStyle(LINK, link.content()));
  }

  private void field(String instruction, Runnable result) {
    out.code("{\\field{\\*\\fldinst " + instruction + "}{\\fldrslt ");
    result.run();
    out.code("}}");
  }

  private void inStyle(Style style, List<Inline> content) {
    boolean startsCode =
        style.look().has(Look.Effect.MONOSPACE) && !area().look().has(Look.Effect.MONOSPACE);
    Look look = startsCode ? CODE.within(style.look()) : style.look();
    TextArea inner = area().styled(look);
    String format = header.switches(look, inner);
    String words = (style.isNamed() ? header.characterStyle(style.name(), format) : "") + format;
    out.code(words.isEmpty() ? "{" : "{" + words + " ");
    printIn(inner, content);
    out.code("}");
  }
}
