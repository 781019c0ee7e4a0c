package dev.markup.book.lower;

import dev.markup.book.model.Metadata;
import dev.markup.book.model.Symbol;
import dev.markup.tree.Element;
import org.jspecify.annotations.Nullable;

/**
 * What text takes from the elements around it.
 *
 * @param isLiteral whether it is code or an address, whose characters must stay as typed
 * @param numbered the innermost numbered thing that holds it, such as a theorem
 */
record Passage(String language, boolean isLiteral, @Nullable Symbol numbered) {
  Passage literal() {
    return new Passage(language, true, numbered);
  }

  Passage in(Symbol symbol) {
    return new Passage(language, isLiteral, symbol);
  }

  /** Returns the passage inside an element that may name its language. */
  Passage in(Element element) {
    String own = element.attributes().getOrDefault("lang", element.attributes().get("xml:lang"));
    return own == null || !Metadata.isLanguage(own) ? this : new Passage(own, isLiteral, numbered);
  }
}
