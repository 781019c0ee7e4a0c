package dev.markup.grammar;

/** The fragments of the tokens grammar whose text says something about a token's element. */
public enum TokenPart {
  /** The element's tag. */
  NAME,
  /** The value of its attribute {@code language}. */
  LANGUAGE,
  /** The value of its attribute {@code options}. */
  OPTIONS,
  /** Any number of ATTRIBUTEs, with punctuation around them. */
  ATTRIBUTES,
  /** A KEY and perhaps a VALUE. */
  ATTRIBUTE,
  KEY,
  VALUE
}
