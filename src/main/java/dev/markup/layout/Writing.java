package dev.markup.layout;

import dev.markup.book.model.Attributes;
import dev.markup.text.Languages;

/** The language and the direction of some text. */
public record Writing(String language, boolean isRightToLeft) {
  Writing with(Attributes attributes) {
    return attributes.html().isEmpty()
        ? this
        : new Writing(
            attributes.language().isEmpty() ? language : attributes.language(),
            attributes.direction().isEmpty()
                ? isRightToLeft
                : attributes.direction().equals("rtl"));
  }

  public String baseLanguage() {
    return Languages.base(language);
  }
}
