package dev.markup.book.pass;

import dev.markup.book.lower.Draft;

/** Puts the prefix before every id, once the links have found their targets by the plain ones. */
final class IdPrefixPass implements Pass {
  @Override
  public void run(Draft draft) {
    String prefix = draft.context().options().idPrefix();
    if (!prefix.isEmpty()) {
      draft.context().symbols().addPrefixToIds(prefix);
    }
  }
}
