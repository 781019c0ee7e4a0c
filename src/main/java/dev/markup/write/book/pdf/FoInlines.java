package dev.markup.write.book.pdf;

import static dev.markup.write.book.pdf.FoBuilder.points;

import dev.markup.book.image.Image;
import dev.markup.book.model.Anchor;
import dev.markup.book.model.Attributes;
import dev.markup.book.model.Formula;
import dev.markup.book.model.Inline;
import dev.markup.book.model.Link;
import dev.markup.book.model.Note;
import dev.markup.book.model.PlainText;
import dev.markup.book.model.Symbol;
import dev.markup.book.style.TextStyle;
import dev.markup.layout.FormulaSize;
import dev.markup.layout.Page;
import dev.markup.layout.PictureSize;
import dev.markup.layout.TextArea;
import dev.markup.layout.TextWidth;
import dev.markup.layout.WordBreaker;
import dev.markup.tree.Range;
import dev.markup.write.book.PagedInlines;
import dev.markup.write.book.pdf.fop.FoDocument;
import dev.markup.write.book.pdf.fop.FopResources;
import dev.markup.write.book.pdf.fop.FormulaImages;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prints lines of inline content as formatting objects, with the footnotes that they mark. */
final class FoInlines extends PagedInlines {

  private static final String RAISED = "0.5em";

  /** A link's description is written again for each of its lines. */
  private static final int MAX_LINK_DESCRIPTION = 200;

  private final FoBuilder fo;
  private final FoText text;
  private final FopResources files;
  private final FoLists lists;

  private FoParagraph line;
  private @Nullable List<Note> endnotes;

  FoInlines(FoBuilder fo, FoText text, FopResources files, FoLists lists, Page page) {
    super(page);
    this.fo = fo;
    this.text = text;
    this.files = files;
    this.lists = lists;

    this.line = new FoParagraph(fo, area(), List.of());
  }

  /** Prints some content, and then the notes that it marks. */
  void withEndnotes(Runnable content) {
    List<Note> marked = new ArrayList<>();
    endnotes = marked;
    content.run();
    endnotes = null;
    if (!marked.isEmpty()) {
      fo.open("block", "border-top", "0.4pt solid black", "padding-top", "4pt")
          .spaced(area().size(), 0);
      inNote(() -> lists.notes(marked, area().page()));
      fo.close();
    }
  }

  /** Starts a block and prints its content. The caller adds to it, and closes it. */
  void openLine(TextArea block, List<Inline> content) {
    text.openBlock(block);
    printAlone(content, block);
  }

  /** Prints the content of the open block. */
  void printAlone(List<Inline> content, TextArea block) {
    line = new FoParagraph(fo, block, content);
    line.fill(
        () ->
            line.inDirection(
                block.writing().isRightToLeft() && !content.isEmpty() ? "rtl" : "",
                () -> printLine(content, block)));
  }

  /** Prints the pages of an entry of the index. */
  void pageList(List<Anchor> places, TextArea entry) {
    if (!places.isEmpty()) {
      fo.open(
              PageCitations.LIST,
              "ids",
              places.stream().map(FoBuilder::idOf).collect(Collectors.joining(" ")),
              "color",
              entry.styled(linkStyle(true)).style().color())
          .close();
    }
  }

  @Override
  protected void printText(Inline.Text run) {
    line.noteHeight(area().size());

    line.text(
        breaker().next(run.text(), area()),
        piece ->
            text.print(
                text.guardHyphens(piece, area(), line.area()), run.range(), area(), line.area()));
  }

  @Override
  public void span(Inline.Span span) {
    anchor(span.attributes());
    TextStyle style = area().withScriptSize(area().withCodeSize(span.style().text()));
    TextArea inner = area().styled(style).inLanguageOf(span.attributes());
    line.inDirection(
        span.attributes().direction(),
        () -> printIn(inner, styled(span.attributes(), span.children())));
    if (Symbol.NUMBER_CLASS.equals(span.attributes().html().get("class"))) {
      fo.open("leader", "leader-length", "0.4em").close();
    }
  }

  @Override
  public void pageNumber(Anchor target) {
    fo.open(
        PageCitations.NUMBER, "ref-id", FoBuilder.idOf(target), "color", area().style().color());
    text.setFont(area());
    fo.close();
  }

  @Override
  public void internalLink(Link link, Anchor target) {
    link(link, "internal-destination", FoBuilder.idOf(target));
  }

  @Override
  public void externalLink(Link link, String url) {
    link(link, "external-destination", url.replace("'", "%27"));
  }

  @Override
  protected void printComma() {
    openMark().set("baseline-shift", RAISED).text(",", Range.NONE).close();
    line.allowBreak();
  }

  @Override
  protected void printMark(Note note) {
    String number = Integer.toString(note.number());
    breakBefore(number.length() * line.area().ems("script.size") * TextWidth.CHARACTER);
    // The shift is the link's own: one that it only inherited would make its line taller.
    openMark()
        .open("basic-link", "baseline-shift", RAISED, "fox:alt-text", number)
        .set("internal-destination", FoBuilder.idOf(note.anchor()))
        .text(number, Range.NONE)
        .close()
        .close();
  }

  @Override
  protected void printFootnote(Note note, List<Note> inner) {
    // The mark comes before the footnote, since FOP gives no direction to one inside it.
    printMark(note);
    List<Note> notes = Stream.concat(Stream.of(note), inner.stream()).toList();
    if (endnotes != null) {
      endnotes.addAll(notes);
      return;
    }
    resolveDirections();
    fo.open("footnote").open("inline").close();
    // The body would inherit these from the line of its mark.
    fo.open(
        "footnote-body",
        "text-indent",
        "0pt",
        "text-align-last",
        "relative",
        "keep-together",
        "auto");
    FoParagraph ofMark = line;
    lists.notes(notes, area().page());
    line = ofMark;
    fo.close();
    fo.close();
    resolveDirections();
  }

  @Override
  protected void printPicture(Inline.Picture picture) {
    Image image = Objects.requireNonNull(picture.image());
    PictureSize size = sizeOf(picture, area());
    line.noteHeight(size.height());
    breakBefore(size.width());
    fo.open(
            "external-graphic",
            "src",
            "url('" + files.offer(image, picture.range()) + "')",
            "scaling",
            "non-uniform")
        .anchor(picture.attributes());
    fo.set(
            "content-width",
            points(size.width()),
            "content-height",
            points(size.height()),
            "fox:alt-text",
            picture.alt())
        .close(picture.range());
    line.allowBreak();
  }

  @Override
  protected void printMaths(Inline.Maths maths) {
    Formula.Drawing drawing = Objects.requireNonNull(maths.formula().drawing());
    FormulaSize size = sizeOf(drawing);
    line.noteHeight(size.height());
    breakBefore(size.width());
    if (size.isBlank()) {
      fo.open("leader", "leader-length", points(Math.max(0, size.width()))).close();
      return;
    }
    fo.open(
        "external-graphic",
        "src",
        "url('" + files.offer("formula.png", FormulaImages::blank) + "')",
        "scaling",
        "non-uniform");
    fo.set(
        "content-width",
        points(size.width()),
        "content-height",
        points(size.height()),
        "alignment-adjust",
        points(-size.depth()));
    fo.set(
        FoDocument.FORMULA, text.outlined(drawing.inColor(area().style().color()), maths.range()));
    fo.set("role", "Formula", "fox:alt-text", maths.formula().source()).close(maths.range());
  }

  @Override
  public void lineBreak() {
    line.lineBreak();
  }

  @Override
  public void raw(String code) {
    throw new IllegalStateException("PDF takes no raw content");
  }

  /**
   * FOP takes the text on each side of a footnote apart. If only one side has Hebrew or Arabic, it
   * prints the other backwards. An empty embedding makes it resolve each side, and changes neither.
   */
  private void resolveDirections() {
    fo.open("bidi-override", "unicode-bidi", "embed", "direction", "rtl").close();
  }

  private void breakBefore(double width) {
    if (breaker().breaksBefore(width)) {
      fo.text(String.valueOf(WordBreaker.BREAK), Range.NONE);
    }
  }

  /** PDF/UA requires one, even for a link that has no words. */
  static String description(List<Inline> link) {
    String words = PlainText.of(link);
    return words.isEmpty() ? "→" : PlainText.shortened(words, MAX_LINK_DESCRIPTION);
  }

  private FoBuilder openMark() {
    fo.open("inline");
    text.setFont(TextArea.of(area().page()).atSize(line.area().ems("script.size")));
    return fo;
  }

  private void link(Link link, String kind, String destination) {
    anchor(link.attributes());
    if (!link.children().isEmpty()) {
      line.link(
          List.of(kind, destination, "fox:alt-text", description(link.children())),
          () ->
              printIn(
                  area()
                      .styled(linkStyle(kind.startsWith("internal")))
                      .inLanguageOf(link.attributes()),
                  styled(link.attributes(), link.children())));
    }
  }

  private void anchor(Attributes attributes) {
    if (attributes.target().isPresent()) {
      // In a line with Hebrew, a wrapper would turn the other words round, and an inline would lose
      // its id.
      fo.open("leader", "leader-length", "0pt").anchor(attributes).close();
    }
  }
}
