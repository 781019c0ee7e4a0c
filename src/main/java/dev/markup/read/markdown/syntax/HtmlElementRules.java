package dev.markup.read.markdown.syntax;

import dev.markup.html.HtmlTag;
import java.util.Set;
import java.util.regex.Pattern;

/** How Markdown Extra treats each HTML element. The lists are Markdown Extra's, not HTML's. */
public final class HtmlElementRules {
  /** The elements that are one token with their content, even inside a paragraph. */
  public static final Set<String> OPAQUE = Set.of("math", "script", "style", "svg");

  private static final Pattern BLOCK =
      Pattern.compile(
          "address|article|aside|blockquote|details|div|dl|fieldset|figcaption|figure|footer|form"
              + "|h[1-6]|header|hgroup|hr|iframe|legend|nav|ol|p|pre|section|summary|table|ul");
  private static final Pattern BLOCK_IF_ALONE =
      Pattern.compile("audio|canvas|del|ins|noscript|object|param|source|track|video");
  private static final Pattern INLINE_CONTENT =
      Pattern.compile("address|dd|dt|h[1-6]|legend|li|p|td|th");

  /** How an element's content is read. */
  public enum ContentMode {
    HTML,
    INLINE,
    BLOCKS
  }

  private HtmlElementRules() {}

  /** Returns whether a tag starts a block wherever it appears. */
  public static boolean isBlock(HtmlTag tag) {
    return opens(BLOCK, tag);
  }

  /** Returns whether a tag starts a block if it has a line to itself. */
  public static boolean isBlockIfAlone(HtmlTag tag) {
    return opens(BLOCK_IF_ALONE, tag);
  }

  /** Interprets the value of an opening tag's {@code markdown} attribute. */
  public static ContentMode contentModeOf(HtmlTag opener, String value) {
    return switch (value) {
      case "1" -> opens(INLINE_CONTENT, opener) ? ContentMode.INLINE : ContentMode.BLOCKS;
      case "span" -> ContentMode.INLINE;
      case "block" -> ContentMode.BLOCKS;
      default -> ContentMode.HTML;
    };
  }

  private static boolean opens(Pattern names, HtmlTag tag) {
    return tag.kind() != HtmlTag.Kind.CLOSER && names.matcher(tag.name()).matches();
  }
}
