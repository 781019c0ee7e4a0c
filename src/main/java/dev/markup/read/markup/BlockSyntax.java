package dev.markup.read.markup;

import dev.markup.schema.MarkupForm;

/** The form of a block, and how its delimiters are typed. One that it lacks is empty. */
public record BlockSyntax(MarkupForm form, String opener, String closer) {
  public static BlockSyntax of(MarkupForm form) {
    return new BlockSyntax(form, "", "");
  }

  public BlockSyntax withOpener(String text) {
    return new BlockSyntax(form, text, closer);
  }
}
