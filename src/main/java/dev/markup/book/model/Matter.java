package dev.markup.book.model;

/** The divisions of a book, in their usual order. */
public enum Matter {
  FRONT,
  /** The page that opens a part. */
  PART,
  MAIN,
  APPENDIX,
  BACK
}
