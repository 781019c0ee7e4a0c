package dev.markup.write.book.pdf;

import dev.markup.book.Anchor;
import dev.markup.book.Attributes;
import dev.markup.book.Block;
import dev.markup.book.Inline;
import dev.markup.book.Link;
import dev.markup.book.Look;
import dev.markup.book.Note;
import dev.markup.book.Page;
import dev.markup.book.Phrases;
import dev.markup.book.Topic;
import dev.markup.book.image.Image;
import dev.markup.tree.Range;
import dev.markup.write.LongWords;
import dev.markup.write.PageSpans;
import dev.markup.write.TextArea;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints lines of inline content as formatting objects, with the footnotes that they mark. */
final class FoSpans extends PageSpans {

  private static final String RAISED = "0.5em";

  private final Fo fo;
  private final FoText text;
  private final FopFiles files;
  private final FoBlocks blocks;
  private TextArea block;

  FoSpans(Fo fo, FoText text, FopFiles files, FoBlocks blocks, TextArea page) {
    super(page);
    this.fo = fo;
    this.text = text;
    this.files = files;
    this.blocks = blocks;
    this.block = page;
  }

  /** Starts a block and prints its content. The caller adds to it, and closes it. */
  void openLine(TextArea line, List<Inline> content) {
    fo.open(
        "block",
        "start-indent",
        Fo.points(line.start()),
        "end-indent",
        Fo.points(line.end()),
        "text-align",
        line.alignment().word());
    text.setType(line);
    block = line;
    printLine(content, line);
  }

  /** Like {@link #openLine}, for an entry of the contents with its page number. */
  void openEntry(TextArea line, Topic topic) {
    String id = Fo.idOf(topic.anchor());
    double forNumber = line.size() * 2;
    openLine(line, List.of());
    fo.set(
        "text-align-last",
        "justify",
        "end-indent",
        Fo.points(line.end() + forNumber),
        "last-line-end-indent",
        Fo.points(-forNumber));
    fo.open("basic-link", "internal-destination", id, "fox:alt-text", topic.title());
    printLine(topic.content(), line);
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

  void verbatim(TextArea line, List<String> lines, Range range) {
    int columns = (int) Math.max(2, line.room() / (line.size() * Look.MONOSPACE_WIDTH));
    openLine(line, List.of());
    fo.set(
        "white-space-collapse",
        "false",
        "white-space-treatment",
        "preserve",
        "line-height",
        "1.25",
        "role",
        "Code");

    text.print(
        lines.stream()
            .map(one -> LongWords.wrapped(one, columns))
            .collect(Collectors.joining("\n")),
        range,
        line,
        line);
    fo.close();
  }

  @Override
  protected void printWords(Inline.Words words) {
    String breakable = LongWords.breakableIn(area(), words.text());
    text.print(
        area().look().has(Look.Effect.MONOSPACE)
            ? Hyphens.barred(breakable)
            : Hyphens.barredFromAddresses(breakable),
        words.range(),
        area(),
        block);
  }

  @Override
  public void styled(Inline.Styled styled) {
    anchor(styled.attributes());
    printIn(area().styled(styled.style().look()), styled.content());
  }

  @Override
  public void reference(Link link, Anchor target) {
    link(link, "internal-destination", Fo.idOf(target));
  }

  @Override
  public void link(Link link, String url) {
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
        .set("internal-destination", Fo.idOf(note.anchor()))
        .text(number, Range.NONE)
        .close()
        .close();
  }

  @Override
  protected void printFootnote(Note note, List<Note> inner) {
    // The mark stands before the footnote, since FOP gives no direction to one inside it.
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
    Page.Size size = area().page().fit(picture.frame(), image, area().room());
    fo.open(
            "external-graphic",
            "src",
            "url('" + files.offer(image, picture.range()) + "')",
            "scaling",
            "non-uniform")
        .anchor(picture.attributes());
    fo.set(
            "content-width",
            Fo.points(size.width()),
            "content-height",
            Fo.points(size.height()),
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
   * prints the other backwards. An empty embedding makes it look at each side, and changes none.
   */
  private void resolveDirections() {
    fo.open("bidi-override", "unicode-bidi", "embed", "direction", "rtl").close();
  }

  private Fo openMark() {
    fo.open("inline");
    text.setType(TextArea.of(area().page()).atSize(block.size() * 0.7));
    return fo;
  }

  private void footnoteBody(List<Note> notes) {
    TextArea ofMark = block;
    TextArea labels = TextArea.ofNotes(area().page());
    TextArea texts =
        labels.indented(Block.Items.stepsFor(notes.get(notes.size() - 1).number()) * 0.9, 0);
    // The body would inherit these from the line of its mark.
    fo.open(
        "footnote-body",
        "text-indent",
        "0pt",
        "text-align-last",
        "relative",
        "line-height",
        "1.22",
        "keep-together",
        "auto");
    blocks.openList(labels, texts);
    for (Note note : notes) {
      fo.open("list-item", "id", Fo.idOf(note.anchor()), "padding-bottom", "2pt");
      blocks.item(note.number() + ".", note.blocks(), labels, texts);
      fo.close();
    }
    fo.close().close();
    block = ofMark;
  }

  private void link(Link link, String kind, String destination) {
    anchor(link.attributes());
    if (!link.content().isEmpty()) {
      fo.open("basic-link", kind, destination, "fox:alt-text", Phrases.text(link.content()));
      printIn(area().styled(Look.LINK), link.content());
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
