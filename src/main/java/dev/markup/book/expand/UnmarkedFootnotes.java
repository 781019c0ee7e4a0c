package dev.markup.book.expand;

import dev.markup.book.model.Symbol;
import dev.markup.schema.TagKind;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the numbered footnotes that nothing refers to, since Markless shows those too. */
final class UnmarkedFootnotes {
  private final NoteDefinitions notes;
  private final List<Element> footnotes = new ArrayList<>();
  private final List<Element> references = new ArrayList<>();

  UnmarkedFootnotes(NoteDefinitions notes) {
    this.notes = notes;
  }

  /** Records an element if it is a footnote or refers to one. */
  void visit(Element element, TagKind kind) {
    if (kind == TagKind.NOTE_REFERENCE
        || (kind == TagKind.SPAN && hrefOf(element).startsWith("#"))) {
      references.add(element);
    } else if (kind == TagKind.AUXILIARY
        && element.tag().equals("note_def")
        && element.attribute("name").filter(NoteDefinitions::isNumber).isPresent()
        && !Nodes.any(element.children(), Nodes::isBlock)) {
      footnotes.add(element);
    }
  }

  /** Ends the current input, and returns its unmarked footnotes as paragraphs. */
  List<Node> take() {
    Set<Symbol> marked = new HashSet<>();
    for (Element reference : references) {
      (reference.tag().equals("span")
              ? notes.findByUrl(hrefOf(reference), reference.range())
              : notes.find(reference))
          .ifPresent(definition -> marked.add(definition.symbol()));
    }
    List<Node> paragraphs = new ArrayList<>();
    for (Element footnote : footnotes) {
      NoteDefinitions.Definition definition = notes.find(footnote).orElseThrow();
      if (!marked.contains(definition.symbol())
          && definition.symbol().range().equals(footnote.range())
          && notes.markAsParagraph(definition)) {
        List<Node> content = new ArrayList<>(footnote.children());
        content.add(0, Text.of("[" + definition.symbol().title() + "] "));
        paragraphs.add(new Element("p", Map.of(), content, footnote.range()));
      }
    }
    footnotes.clear();
    references.clear();
    return paragraphs;
  }

  private static String hrefOf(Element span) {
    return span.attributes().getOrDefault("href", "");
  }
}
