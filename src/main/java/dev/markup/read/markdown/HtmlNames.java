package dev.markup.read.markdown;

import dev.markup.html.HtmlTag;
import java.util.Set;
import java.util.regex.Pattern;

/** What Markdown Extra makes of each element of HTML. The lists are the language's, not HTML's. */
final class HtmlNames {
  /** The elements that are taken whole, even inside a paragraph. */
  static final Set<String> OPAQUE = Set.of("math", "script", "style", "svg");

  private static final Pattern BLOCK =
      Pattern.compile(
          "address|article|aside|blockquote|details|div|dl|fieldset|figcaption|figure|footer|form"
              + "|h[1-6]|header|hgroup|hr|iframe|legend|nav|ol|p|pre|section|summary|table|ul");
  private static final Pattern BLOCK_IF_ALONE =
      Pattern.compile("audio|canvas|del|ins|noscript|object|param|source|track|video");
  private static final Pattern HOLDER_OF_PHRASE =
      Pattern.compile("address|dd|dt|h[1-6]|legend|li|p|td|th");

  /** What an element's content is read as. */
  enum Reading {
    HTML,
    PHRASE,
    BLOCKS
  }

  private HtmlNames() {}

  /** Returns whether a tag starts a block wherever it stands. */
  static boolean isBlock(HtmlTag tag) {
    return opens(BLOCK, tag);
  }

  /** Returns whether a tag starts a block if it has a line to itself. */
  static boolean isBlockIfAlone(HtmlTag tag) {
    return opens(BLOCK_IF_ALONE, tag);
  }

  /** Returns what the value of an opener's {@code markdown} attribute asks for. */
  static Reading readingOf(HtmlTag opener, String value) {
    return switch (value) {
      case "1" -> opens(HOLDER_OF_PHRASE, opener) ? Reading.PHRASE : Reading.BLOCKS;
      case "span" -> Reading.PHRASE;
      case "block" -> Reading.BLOCKS;
      default -> Reading.HTML;
    };
  }

  private static boolean opens(Pattern names, HtmlTag tag) {
    return tag.kind() != HtmlTag.Kind.CLOSER && names.matcher(tag.name()).matches();
  }
}
