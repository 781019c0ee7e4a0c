package dev.markup.write.book.pdf;

import static dev.markup.write.book.pdf.FoBuilder.points;

import dev.markup.book.image.Image;
import dev.markup.book.model.Anchor;
import dev.markup.book.model.Attributes;
import dev.markup.book.model.Inline;
import dev.markup.book.model.Link;
import dev.markup.book.model.Note;
import dev.markup.book.model.PlainText;
import dev.markup.book.model.TocEntry;
import dev.markup.book.style.TextStyle;
import dev.markup.layout.Listing;
import dev.markup.layout.LongWords;
import dev.markup.layout.Page;
import dev.markup.layout.TextArea;
import dev.markup.schema.Effect;
import dev.markup.tree.Range;
import dev.markup.write.book.PagedInlines;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints lines of inline content as formatting objects, with the footnotes that they mark. */
final class FoInlines extends PagedInlines {

  private static final String RAISED = "0.5em";

  private final FoBuilder fo;
  private final FoText text;
  private final FopResources files;
  private final FoLists lists;
  private final TextStyle linkStyle;
  private TextArea block;

  FoInlines(FoBuilder fo, FoText text, FopResources files, FoLists lists, Page page) {
    super(page);
    this.fo = fo;
    this.text = text;
    this.files = files;
    this.lists = lists;
    this.linkStyle = TextStyle.ofColor(page.theme().color("link.color"));
    this.block = area();
  }

  /** Starts a block and prints its content. The caller adds to it, and closes it. */
  void openLine(TextArea line, List<Inline> content) {
    text.openBlock(line);
    block = line;
    printLine(content, line);
  }

  /** Like {@link #openLine}, for an entry of the contents with its page number. */
  void openEntry(TextArea line, TocEntry entry) {
    String id = FoBuilder.idOf(entry.anchor());
    double forNumber = line.size() * 2;
    openLine(line, List.of());
    fo.set(
        "text-align-last",
        "justify",
        "end-indent",
        points(line.end() + forNumber),
        "last-line-end-indent",
        points(-forNumber));
    fo.open("basic-link", "internal-destination", id, "fox:alt-text", entry.title());
    printLine(entry.content(), line);
    fo.text("\u00a0", Range.NONE)
        .open(
            "leader",
            "leader-pattern",
            "dots",
            "leader-pattern-width",
            "0.5em",
            "leader-alignment",
            "reference-area",
            "font-weight",
            "normal")
        .close();
    fo.open("page-number-citation", "ref-id", id).close().close();
  }

  void verbatim(Listing listing, Range range) {
    TextArea line = listing.area();
    int columns = (int) Math.max(2, line.lineWidth() / (line.size() * TextArea.MONOSPACE_WIDTH));
    openLine(line, List.of());
    fo.set("white-space-collapse", "false", "white-space-treatment", "preserve", "role", "Code")
        .lineHeight(line, "listing.line-height");

    text.print(
        listing.lines().stream()
            .map(one -> LongWords.wrapped(one, columns))
            .collect(Collectors.joining("\n")),
        range,
        line,
        line);
    fo.close();
  }

  @Override
  protected void printText(Inline.Text run) {
    String breakable = LongWords.breakableIn(area(), run.text());
    text.print(
        area().style().has(Effect.MONOSPACE)
            ? Hyphenation.prevent(breakable)
            : Hyphenation.preventInAddresses(breakable),
        run.range(),
        area(),
        block);
  }

  @Override
  public void span(Inline.Span span) {
    anchor(span.attributes());
    TextStyle style = area().withScriptSize(area().withCodeSize(span.style().text()));
    printIn(area().styled(style), styled(span.attributes(), span.children()));
  }

  @Override
  public void internalLink(Link link, Anchor target) {
    link(link, "internal-destination", FoBuilder.idOf(target));
  }

  @Override
  public void externalLink(Link link, String url) {
    link(link, "external-destination", "url('" + url.replace("'", "%27") + "')");
  }

  @Override
  protected void printComma() {
    openMark().set("baseline-shift", RAISED).text(",", Range.NONE).close();
  }

  @Override
  protected void printMark(Note note) {
    String number = Integer.toString(note.number());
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
    resolveDirections();
    fo.open("footnote").open("inline").close();
    footnoteBody(Stream.concat(Stream.of(note), inner.stream()).toList());
    fo.close();
    resolveDirections();
  }

  @Override
  protected void printPicture(Inline.Picture picture) {
    Image image = Objects.requireNonNull(picture.image());
    Page.Size size = area().page().fit(picture.size(), image, area().lineWidth());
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
    fo.text(String.valueOf(LongWords.BREAK), Range.NONE);
  }

  @Override
  public void lineBreak() {
    fo.text("\n", Range.NONE);
  }

  @Override
  public void raw(String code) {
    throw new IllegalStateException("PDF takes no raw content");
  }

  /**
   * FOP takes the text on each side of a footnote apart. If only one side has Hebrew or Arabic, it
   * prints the other backwards. An empty embedding makes it style at each side, and changes none.
   */
  private void resolveDirections() {
    fo.open("bidi-override", "unicode-bidi", "embed", "direction", "rtl").close();
  }

  private FoBuilder openMark() {
    fo.open("inline");
    text.setFont(TextArea.of(area().page()).atSize(block.ems("script.size")));
    return fo;
  }

  private void footnoteBody(List<Note> notes) {
    TextArea ofMark = block;
    TextArea labels = TextArea.ofNotes(area().page());
    TextArea texts =
        labels.indented(TextArea.stepsFor(notes.get(notes.size() - 1).number()) * 0.9, 0);
    // The body would inherit these from the line of its mark.
    fo.open(
            "footnote-body",
            "text-indent",
            "0pt",
            "text-align-last",
            "relative",
            "keep-together",
            "auto")
        .lineHeight(labels, "note.line-height");
    lists.open(labels, texts);
    for (Note note : notes) {
      fo.open("list-item", "id", FoBuilder.idOf(note.anchor()), "padding-bottom", "2pt");
      lists.item(note.number() + ".", note.blocks(), labels, texts);
      fo.close();
    }
    fo.close().close();
    block = ofMark;
  }

  private void link(Link link, String kind, String destination) {
    anchor(link.attributes());
    if (!link.children().isEmpty()) {
      fo.open("basic-link", kind, destination, "fox:alt-text", PlainText.of(link.children()));
      printIn(area().styled(linkStyle), styled(link.attributes(), link.children()));
      fo.close();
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
