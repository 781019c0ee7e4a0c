package dev.markup.schema;

/** A property of text that is either on or off. */
public enum Effect {
  BOLD,
  ITALIC,
  MONOSPACE,
  SMALL_CAPS,
  UNDERLINE,
  STRIKETHROUGH,
  SUBSCRIPT,
  SUPERSCRIPT,
  SPOILER
}
