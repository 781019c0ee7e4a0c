package dev.markup.book.lower;

import dev.markup.book.expand.Captions;
import dev.markup.book.model.Attributes;
import dev.markup.book.model.Inline;
import dev.markup.book.model.Placeholder;
import dev.markup.book.model.Symbol;
import dev.markup.tree.Element;
import java.util.List;
import java.util.stream.Stream;

/** Lowers the caption of a figure, a table or a listing, and asks for its number. */
final class CaptionBuilder {
  private final Draft draft;
  private final Lowering lowering;
  private final AttributeReader attributes;

  CaptionBuilder(Draft draft, Lowering lowering, AttributeReader attributes) {
    this.draft = draft;
    this.lowering = lowering;
    this.attributes = attributes;
  }

  /**
   * Returns an element with the names of its caption, in the editions where they are meant for it.
   */
  Element named(Element element) {
    return draft.context().plan().hasNewTags() ? Captions.withNamesOfCaption(element) : element;
  }

  /**
   * Returns a caption's text, after a label that a pass fills in. {@code word} names the label and
   * the count.
   */
  List<Inline> numbered(Element caption, Symbol symbol, String word, Scope scope) {
    Placeholder label = new Placeholder(Inline.Text.of(""));
    draft.collect(
        new Request.Label(label, symbol, word, scope.passage().language(), scope.chapter()));
    List<Inline> text = text(caption, scope);
    symbol.setTitleContent(text);
    return Stream.concat(Stream.of(label), text.stream()).toList();
  }

  List<Inline> text(Element caption, Scope scope) {
    Attributes own = attributes.read(caption, scope);
    lowering.typography().startParagraph();
    List<Inline> text = Paragraphs.trim(lowering.inlines(caption.children(), scope.in(caption)));
    return own.isEmpty() ? text : List.of(Inline.Span.plain(own, text));
  }
}
