package dev.markup.write.book.pdf;

import dev.markup.text.Direction;
import dev.markup.tree.Element;
import dev.markup.tree.Text;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Keeps hyphens out of code and addresses, where they would be taken for part of the text. FOP
 * hyphenates a whole block or none of it, so such words are cut into pieces too short to divide.
 */
final class Hyphenation {
  /** Ends a word for FOP, but is no place to break a line, and is not printed. */
  static final char JOINER = '\u2060';

  /** How many letters must go to the next line. */
  static final int MIN_PUSHED = 3;

  /** FOP takes a dot for part of a word, as in a file's name. */
  private static final Pattern PIECE =
      Pattern.compile(
          "[\\p{IsLatin}\\p{IsCyrillic}.]{"
              + (MIN_PUSHED + 1)
              + "}(?=[\\p{IsLatin}\\p{IsCyrillic}.])");

  private static final Pattern WORD = Pattern.compile("\\S+");

  static final String SOFT_HYPHEN = "\u00ad";

  private Hyphenation() {}

  /** Returns text none of which can be hyphenated. */
  static String prevent(String text) {
    return PIECE.matcher(text).replaceAll("$0" + JOINER);
  }

  /** Returns text whose URLs and e-mail addresses cannot be hyphenated. */
  static String preventInAddresses(String text) {
    return hasAddress(text)
        ? WORD.matcher(text)
            .replaceAll(
                word ->
                    Matcher.quoteReplacement(
                        hasAddress(word.group()) ? prevent(word.group()) : word.group()))
        : text;
  }

  /**
   * Returns a block that is not hyphenated if it has Hebrew or Arabic. FOP joins the pieces of a
   * word that it has tried to divide, and then prints them all in the direction of one.
   */
  static Element preventIfBidirectional(Element block) {
    return Direction.hasRightToLeft(block.text())
        ? block
            .withAttribute("hyphenate", "false")
            .rewrite(
                node ->
                    List.of(
                        node instanceof Text run
                            ? new Text(run.text().replace(SOFT_HYPHEN, ""), run.range())
                            : node))
        : block;
  }

  private static boolean hasAddress(String text) {
    return text.contains("://") || text.contains("@");
  }
}
