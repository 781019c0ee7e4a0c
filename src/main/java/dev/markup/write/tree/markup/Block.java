package dev.markup.write.tree.markup;

import dev.markup.read.markup.BlockSyntax;
import dev.markup.schema.MarkupForm;
import dev.markup.tree.Element;
import dev.markup.tree.Text;

/**
 * An element, and the syntax to write it in.
 *
 * @param isTight whether to omit the blank line before it, where possible
 * @param precedesCloser whether a sub-document's closer follows its last text on the same line
 */
public record Block(BlockSyntax syntax, Element element, boolean isTight, boolean precedesCloser) {
  /** Returns a block that has a blank line before it. */
  public static Block of(BlockSyntax syntax, Element element) {
    return new Block(syntax, element, false, false);
  }

  public static Block modeLine(String line) {
    return of(BlockSyntax.of(MarkupForm.MODE_LINE), Element.of("mode", Text.of(line)));
  }

  public MarkupForm form() {
    return syntax.form();
  }

  public Block tight(boolean on) {
    return new Block(syntax, element, on, precedesCloser);
  }
}
