package dev.markup.book.expand;

import dev.markup.book.context.BookContext;
import dev.markup.book.context.BookDiagnostics;
import dev.markup.diagnostic.Code;
import dev.markup.report.Messages;
import dev.markup.schema.TagKind;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import java.util.HashSet;
import java.util.Set;

/** Warns of markup that prints nothing, although it was probably typed as text. */
final class EmptyOutputCheck {
  private final BookDiagnostics diagnostics;
  private final Set<String> configured;

  EmptyOutputCheck(BookContext context) {
    this.diagnostics = context.diagnostics();
    this.configured = new HashSet<>(context.tags().keySet());
    configured.addAll(context.plan().hasNewTags() ? Set.of("index", "bibliography") : Set.of());
  }

  void check(Element element, TagKind kind) {
    String tag = element.tag();
    if (element.children().isEmpty()) {
      boolean isUnstyled = kind == TagKind.LOGICAL && !configured.contains(tag);
      if ((isUnstyled || kind == TagKind.HEADING) && element.attributes().isEmpty()) {
        diagnostics.reportOnceInFile(
            Code.PRINTS_NOTHING,
            "the tag " + Messages.shown(tag) + " is empty, so it prints nothing, here and later",
            "give it text or a style; for a backslash in text, write \\\\",
            element.range());
      }
    } else if (!kind.carriesData()) {
      element.children().forEach(this::checkData);
    }
  }

  private void checkData(Node child) {
    if (child instanceof Element collection
        && DataCollections.isData(collection)
        && !DataCollections.isAllKeyed(collection)) {
      diagnostics.report(
          Code.PRINTS_NOTHING,
          "this collection has an item that is no attribute, and data is not printed",
          "for brackets in text, write \\[ and \\]; an attribute is a key and one value",
          collection.range());
    }
  }
}
