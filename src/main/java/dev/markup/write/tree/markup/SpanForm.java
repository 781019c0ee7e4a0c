package dev.markup.write.tree.markup;

/** The syntactic forms of an element inside a paragraph. */
public enum SpanForm {
  /** {@code \name{text}} */
  TAG,
  /** {@code [text]} */
  BRACKETS,
  /** {@code |key}, last between brackets. */
  BAR,
  /** Raw text between backticks. */
  BACKTICKS
}
