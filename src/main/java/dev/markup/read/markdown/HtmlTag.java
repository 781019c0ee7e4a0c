package dev.markup.read.markdown;

import java.util.Set;

/**
 * A tag, or other HTML that is taken in one piece, between two offsets.
 *
 * @param name the element's name in lower case, which is empty for a comment or the like
 */
record HtmlTag(Kind kind, String name, int start, int end) {
  private static final Set<String> BLOCKS =
      Set.of(
          "address",
          "article",
          "aside",
          "blockquote",
          "details",
          "div",
          "dl",
          "fieldset",
          "figcaption",
          "figure",
          "footer",
          "form",
          "h1",
          "h2",
          "h3",
          "h4",
          "h5",
          "h6",
          "header",
          "hgroup",
          "hr",
          "iframe",
          "legend",
          "nav",
          "ol",
          "p",
          "pre",
          "section",
          "summary",
          "table",
          "ul");
  private static final Set<String> BLOCKS_IF_ALONE =
      Set.of(
          "audio",
          "canvas",
          "del",
          "ins",
          "noscript",
          "object",
          "param",
          "source",
          "track",
          "video");
  private static final Set<String> HOLDERS_OF_PHRASES =
      Set.of(
          "address", "dd", "dt", "h1", "h2", "h3", "h4", "h5", "h6", "legend", "li", "p", "td",
          "th");

  /** What a tag does to the elements that are open. */
  enum Kind {
    OPENER,
    CLOSER,
    /** An element that has no content. */
    EMPTY,
    /** A comment, an instruction, or a whole element whose content is no prose. */
    OPAQUE
  }

  /** What an element's content is read as. */
  enum Reading {
    HTML,
    PHRASE,
    BLOCKS
  }

  /** Returns whether it starts a block wherever it stands. */
  boolean isBlock() {
    return kind != Kind.CLOSER && BLOCKS.contains(name);
  }

  /** Returns whether it starts a block if it has a line to itself. */
  boolean isBlockIfAlone() {
    return kind != Kind.CLOSER && BLOCKS_IF_ALONE.contains(name);
  }

  /** Returns what the value of this opener's {@code markdown} attribute asks for. */
  Reading readingFor(String value) {
    return switch (value) {
      case "1" -> HOLDERS_OF_PHRASES.contains(name) ? Reading.PHRASE : Reading.BLOCKS;
      case "span" -> Reading.PHRASE;
      case "block" -> Reading.BLOCKS;
      default -> Reading.HTML;
    };
  }
}
