package dev.markup.write.book;

import dev.markup.book.model.Attributes;
import dev.markup.book.model.Formula;
import dev.markup.book.model.Inline;
import dev.markup.book.model.Note;
import dev.markup.book.style.Style;
import dev.markup.book.style.TextStyle;
import dev.markup.layout.FormulaSize;
import dev.markup.layout.Page;
import dev.markup.layout.PictureSize;
import dev.markup.layout.TextArea;
import dev.markup.layout.WordBreaker;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What PDF, LaTeX and RTF have in common within a line. None of them can have a footnote in a
 * footnote, so the notes inside a note are printed right after it.
 */
public abstract class PagedInlines implements Inline.Visitor {
  private TextArea area;
  private WordBreaker breaker;
  private List<Inline> lineContent = List.of();
  private @Nullable Boolean hasNote;
  private boolean isInNote;
  private boolean followsMark;

  protected PagedInlines(Page page) {
    this.area = TextArea.of(page);
    this.breaker = new WordBreaker(area);
  }

  protected abstract void printText(Inline.Text text);

  protected abstract void printPicture(Inline.Picture picture);

  protected abstract void printMaths(Inline.Maths maths);

  /** Separates two marks in a row, which would read as one number. A line may break after it. */
  protected abstract void printComma();

  /** Prints the mark of a note whose text is elsewhere. */
  protected abstract void printMark(Note note);

  /** Prints the mark of a note and, at the foot of the page, its text and its inner notes. */
  protected abstract void printFootnote(Note note, List<Note> inner);

  /** Returns a node's content in its configured style, which thus overrides the node's default. */
  public static List<Inline> styled(Attributes attributes, List<Inline> content) {
    Style style = attributes.style();
    return style == null ? content : List.of(Inline.Span.styled(style, content));
  }

  /** Returns the colour of a link, which for a place in the book may be that of the text. */
  protected final TextStyle linkStyle(boolean isInternal) {
    return TextStyle.ofColor(
        isInternal && !area.page().theme().isOn("link.color-internal")
            ? ""
            : area.page().theme().color("link.color"));
  }

  protected final TextArea area() {
    return area;
  }

  protected final WordBreaker breaker() {
    return breaker;
  }

  public final boolean isInNote() {
    return isInNote;
  }

  /** A note must share a page with the line of its mark, so pictures in both are kept low. */
  protected final PictureSize sizeOf(Inline.Picture picture, TextArea room) {
    return PictureSize.of(picture, room, isWithNote());
  }

  protected final FormulaSize sizeOf(Formula.Drawing drawing) {
    return FormulaSize.of(drawing, area, isWithNote());
  }

  private boolean isWithNote() {
    if (hasNote == null) {
      hasNote =
          lineContent.stream().anyMatch(node -> node.anyMatch(Inline.NoteMark.class::isInstance));
    }
    return isInNote || hasNote;
  }

  protected final void inNote(Runnable print) {
    isInNote = true;
    print.run();
    isInNote = false;
  }

  /** Prints the content of a paragraph, a heading or the like. */
  public void printLine(List<Inline> content, TextArea line) {
    followsMark = false;
    WordBreaker outer = breaker;
    List<Inline> outerContent = lineContent;
    breaker = new WordBreaker(line);
    lineContent = content;
    hasNote = null;
    printIn(line, content);
    lineContent = outerContent;
    // A line is printed inside another only as its note.
    hasNote = true;
    breaker = outer;
  }

  /** Prints part of a line in an area of its own. */
  protected final void printIn(TextArea inner, List<Inline> content) {
    TextArea outer = area;
    area = inner;
    visitAll(content);
    area = outer;
  }

  @Override
  public final void text(Inline.Text text) {
    printText(text);
    followsMark = false;
  }

  @Override
  public final void picture(Inline.Picture picture) {
    printPicture(picture);
    followsMark = false;
  }

  @Override
  public final void noteMark(Inline.NoteMark mark) {
    if (followsMark) {
      printComma();
    }
    if (mark.isFirst() && !isInNote) {
      inNote(() -> printFootnote(mark.note(), mark.note().innerNotes()));
    } else {
      printMark(mark.note());
    }
    followsMark = true;
  }

  @Override
  public final void maths(Inline.Maths maths) {
    printMaths(maths);
    followsMark = false;
  }
}
