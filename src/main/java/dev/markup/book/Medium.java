package dev.markup.book;

import dev.markup.book.image.Image;

/** What a book is bound for. It decides what the book can hold. */
public enum Medium {
  HTML("HTML"),
  EPUB("EPUB"),
  PDF("PDF"),
  LATEX("LaTeX"),
  RTF("RTF"),
  /** No output: the book is bound only to find the faults that it has in every format. */
  CHECK("a book");

  private final String title;

  Medium(String title) {
    this.title = title;
  }

  /** Returns the name for messages. */
  public String title() {
    return title;
  }

  /** Returns whether it takes raw content of a format. */
  public boolean takes(String format) {
    return this != PDF
        && (name().equalsIgnoreCase(format) || (this == LATEX && format.equalsIgnoreCase("tex")));
  }

  /** Returns whether it can point to media that it does not hold, and play them. */
  public boolean isOnline() {
    return this == HTML || this == CHECK;
  }

  /** Returns whether it is set in pages, where no link leads to a note and nothing floats. */
  public boolean isPaged() {
    return this == PDF || this == LATEX || this == RTF;
  }

  /**
   * Returns whether it is a web page, which can have any attribute, id or URL as it was written.
   */
  public boolean isWebPage() {
    return this == HTML;
  }

  /** Returns whether it is a package, whose links must have a scheme that reading systems know. */
  public boolean isPackage() {
    return this == EPUB;
  }

  /** Returns whether anything is written. If not, what one format cannot carry is no fault. */
  public boolean isWritten() {
    return this != CHECK;
  }

  /** Returns whether it can name any font, and leave it to the reader's machine to find. */
  public boolean namesFonts() {
    return this != PDF && this != LATEX;
  }

  /** Returns whether it has a cover. */
  public boolean hasCover() {
    return this == EPUB || this == CHECK;
  }

  /** Returns whether it can be written as a body without its document. */
  public boolean hasFragments() {
    return this == HTML || this == LATEX;
  }

  /** Returns whether it can show a kind of image as it is. */
  public boolean shows(Image.Kind kind) {
    return switch (kind) {
      case PNG, JPEG -> true;
      case SVG -> this != LATEX && this != RTF;
      case GIF -> this != LATEX && this != RTF && this != PDF;
    };
  }
}
