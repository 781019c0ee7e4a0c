package dev.markup.grammar;

import java.util.EnumSet;
import java.util.Set;

/**
 * A switch that a rule of the tokens grammar can depend on, with {@code @option} in its comment.
 */
public enum SyntaxOption {
  EDITION_2("edition-2"),
  BACKTICKS("backticks"),
  LINKS("links"),
  EXTENSIONS("extensions");

  private final String id;

  SyntaxOption(String id) {
    this.id = id;
  }

  /** Returns the word for it in a comment. */
  public String id() {
    return id;
  }

  static Set<SyntaxOption> inComment(String comment) {
    Set<SyntaxOption> options = EnumSet.noneOf(SyntaxOption.class);
    for (SyntaxOption option : values()) {
      if (comment.contains("@option " + option.id)) {
        options.add(option);
      }
    }
    return options;
  }
}
