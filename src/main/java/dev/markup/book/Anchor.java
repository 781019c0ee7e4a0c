package dev.markup.book;

/** A place that links can lead to. It gets its id once all that the author wrote are known. */
public final class Anchor {
  private final int serial;
  private final int chapter;
  private String id = "";

  /** Takes a number that no other anchor has, and the index of the chapter that holds it. */
  public Anchor(int serial, int chapter) {
    this.serial = serial;
    this.chapter = chapter;
  }

  /** Returns the number, for formats that cannot take any id as a name. */
  public int serial() {
    return serial;
  }

  /** Returns the index of the chapter. */
  public int chapter() {
    return chapter;
  }

  /** Returns the id, which has no white space. It is empty if the anchor is not to be written. */
  public String id() {
    return id;
  }

  /** Sets the id. */
  public void name(String newId) {
    id = newId;
  }
}
