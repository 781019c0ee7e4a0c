package dev.markup.schema;

/** The forms in which Markup writes an element inside a paragraph. */
public enum SpanForm {
  /** {@code \name{text}} */
  TAG,
  /** {@code [text]} */
  BRACKETS,
  /** {@code |key}, last between brackets. */
  BAR,
  /** Inline content between a pair that a grammar adds. */
  PAIR,
  /** Raw text between a pair, such as backticks. */
  RAW_PAIR,
  /** One token, which is all of the element. */
  SYMBOL
}
