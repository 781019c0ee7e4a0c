package dev.markup.book.model;

/** A place in the output that links can lead to. A pass gives it its id. */
public final class Anchor {
  private final int serial;
  private final int chapter;
  private String id = "";
  private boolean isRaw;

  Anchor(int serial, int chapter) {
    this.serial = serial;
    this.chapter = chapter;
  }

  /** Returns a unique number from 1, for formats that restrict the characters of a name. */
  public int serial() {
    return serial;
  }

  /** Returns the index of the chapter that holds it. */
  public int chapter() {
    return chapter;
  }

  /** Returns the id, which has no white space. It is empty if the anchor is not written. */
  public String id() {
    return id;
  }

  public void setId(String newId) {
    id = newId;
  }

  /** Says that the id is in raw content, which is written as it is. */
  public void markAsRaw() {
    isRaw = true;
  }

  void addPrefix(String prefix) {
    id = id.isEmpty() || isRaw ? id : prefix + id;
  }
}
