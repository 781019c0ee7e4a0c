package dev.markup.book.pass;

import dev.markup.book.lower.Draft;

/** One step that completes a draft. It reads what was collected, and never walks the book. */
public interface Pass {
  void run(Draft draft);
}
