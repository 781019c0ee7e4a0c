package dev.markup.write.book.pdf;

import static dev.markup.write.book.pdf.FoBuilder.points;

import dev.markup.book.model.Block;
import dev.markup.book.model.Note;
import dev.markup.book.style.Alignment;
import dev.markup.layout.Page;
import dev.markup.layout.TextArea;
import dev.markup.tree.Range;
import dev.markup.write.book.NestedBlocks;
import java.util.List;

/** Prints blocks beside labels, for lists and footnotes. */
final class FoLists {
  private final FoBuilder fo;
  private final FoText text;
  private final NestedBlocks blocks;

  FoLists(FoBuilder fo, FoText text, NestedBlocks blocks) {
    this.fo = fo;
    this.text = text;
    this.blocks = blocks;
  }

  /** Starts a list whose labels are between the edges of two areas. */
  void open(TextArea labels, TextArea items) {
    fo.open(
        "list-block", "start-indent", points(labels.start()), "end-indent", points(labels.end()));
    fo.set("provisional-distance-between-starts", points(items.start() - labels.start()));
    fo.set("provisional-label-separation", points(labels.ems("item.label-gap")));
  }

  void notes(List<Note> notes, Page page) {
    TextArea labels = TextArea.ofNotes(page);
    TextArea texts =
        labels.indented(labels.stepsFor(notes.stream().mapToInt(Note::number).max().orElse(1)), 0);
    open(labels, texts);
    fo.lineHeight(labels, "note.line-height");
    for (Note note : notes) {
      fo.open("list-item", "id", FoBuilder.idOf(note.anchor()), "padding-bottom", "2pt");
      item(note.number() + ".", note.blocks(), labels, texts);
      fo.close();
    }
    fo.close();
  }

  /** Prints the label and the body of the open item. */
  void item(String label, List<Block> content, TextArea labels, TextArea items) {
    fo.open("list-item-label", "end-indent", "label-end()");
    text.openBlock(labels.aligned(Alignment.RIGHT));
    text.print(label, Range.NONE, labels, labels);
    fo.set("end-indent", "inherit", "wrap-option", "no-wrap").close().close();
    fo.open("list-item-body", "start-indent", "body-start()");
    blocks.print(content, items);
    fo.closeContainer();
  }
}
