package dev.markup.book.bind;

import dev.markup.diagnostic.Code;
import dev.markup.report.Messages;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import java.util.Set;

/** Warns of what leaves no trace in a book, although it was probably typed as text. */
final class Unprinted {
  private final Faults faults;
  private final Set<String> configured;

  Unprinted(Binding binding) {
    this.faults = binding.faults;
    this.configured = binding.options.tagStyles().keySet();
  }

  void check(Element element, Meaning meaning) {
    String tag = element.tag();
    if (element.children().isEmpty()) {
      boolean isOwn = meaning == Meaning.LOGICAL && !configured.contains(tag);
      if ((isOwn || meaning == Meaning.HEADER) && element.attributes().isEmpty()) {
        faults.reportOnceInFile(
            Code.PRINTS_NOTHING,
            "the tag " + Messages.shown(tag) + " is empty, so it prints nothing, here and later",
            "give it text or a style; for a backslash in text, write \\\\",
            element.range());
      }
    } else if (!meaning.carriesData()) {
      element.children().forEach(this::checkData);
    }
  }

  private void checkData(Node child) {
    if (child instanceof Element collection
        && Data.is(collection)
        && !Data.isAllKeyed(collection)) {
      faults.report(
          Code.PRINTS_NOTHING,
          "this collection has an item that is no attribute, and data is not printed",
          "for brackets in text, write \\[ and \\]; an attribute is a key and one value",
          collection.range());
    }
  }
}
