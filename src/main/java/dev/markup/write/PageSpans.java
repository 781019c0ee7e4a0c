package dev.markup.write;

import dev.markup.book.Inline;
import dev.markup.book.Note;
import java.util.List;

/**
 * What PDF, LaTeX and RTF do alike in a line. None of them can have a footnote in a footnote, so
 * the notes inside a note are printed right after it.
 */
public abstract class PageSpans implements Inline.Visitor {
  private TextArea area;
  private boolean isInNote;
  private boolean followsMark;

  /** Starts in the area of a page's main text. */
  protected PageSpans(TextArea page) {
    this.area = page;
  }

  /** Prints text. */
  protected abstract void printWords(Inline.Words words);

  /** Prints a picture. */
  protected abstract void printPicture(Inline.Picture picture);

  /** Prints what keeps the numbers of two marks in a row from reading as one. */
  protected abstract void printComma();

  /** Prints the mark of a note whose text stands elsewhere. */
  protected abstract void printMark(Note note);

  /**
   * Prints the mark of a note, and at the foot of the page its text and that of those inside it.
   */
  protected abstract void printFootnote(Note note, List<Note> inner);

  /** Returns where and how text is being set. */
  protected final TextArea area() {
    return area;
  }

  /** Returns whether the text of a note is being printed. */
  public final boolean isInNote() {
    return isInNote;
  }

  /** Prints the content of a paragraph, a header or the like. */
  public void printLine(List<Inline> content, TextArea line) {
    followsMark = false;
    printIn(line, content);
  }

  /** Prints part of a line in an area of its own. */
  protected final void printIn(TextArea inner, List<Inline> content) {
    TextArea outer = area;
    area = inner;
    print(content);
    area = outer;
  }

  @Override
  public final void words(Inline.Words words) {
    printWords(words);
    followsMark = false;
  }

  @Override
  public final void picture(Inline.Picture picture) {
    printPicture(picture);
    followsMark = false;
  }

  @Override
  public final void mark(Inline.Mark mark) {
    if (followsMark) {
      printComma();
    }
    if (mark.isFirst() && !isInNote) {
      isInNote = true;
      printFootnote(mark.note(), mark.note().innerNotes());
      isInNote = false;
    } else {
      printMark(mark.note());
    }
    followsMark = true;
  }
}
