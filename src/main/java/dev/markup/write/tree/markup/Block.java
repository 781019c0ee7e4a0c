package dev.markup.write.tree.markup;

import dev.markup.tree.Element;
import dev.markup.tree.Text;

/**
 * An element, and how it is to be spelled.
 *
 * @param isTight whether it wants no blank line before it
 * @param meetsCloser whether a sub-document's closer follows its last text, on the same line
 */
public record Block(Form form, Element element, boolean isTight, boolean meetsCloser) {
  /** Returns a block that has a blank line before it. */
  public static Block of(Form form, Element element) {
    return new Block(form, element, false, false);
  }

  /** Returns a mode line. */
  public static Block modeLine(String line) {
    return of(Form.MODE_LINE, Element.of("mode", Text.of(line)));
  }

  /** Returns this block with or without a blank line before it. */
  public Block tight(boolean on) {
    return new Block(form, element, on, meetsCloser);
  }
}
