package dev.markup.read.markless;

import java.util.EnumSet;
import java.util.Set;

/** The reader settings that instructions can change. */
record Dialect(boolean showsLineBreaks, Set<Directive> disabled) {
  static final Dialect STANDARD = new Dialect(true, EnumSet.noneOf(Directive.class));

  boolean has(Directive directive) {
    return !disabled.contains(directive);
  }

  Dialect withLineBreaks(boolean shown) {
    return new Dialect(shown, disabled);
  }

  Dialect with(Set<Directive> directives, boolean enabled) {
    Set<Directive> changed = EnumSet.copyOf(disabled);
    if (enabled) {
      changed.removeAll(directives);
    } else {
      changed.addAll(directives);
    }
    return new Dialect(showsLineBreaks, changed);
  }
}
