package dev.markup.book.bind;

import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the numbered lines of text that nothing refers to. Markless shows every such footnote. */
final class UnmarkedFootnotes {
  private final Notes notes;
  private final List<Element> footnotes = new ArrayList<>();
  private final List<Element> uses = new ArrayList<>();

  UnmarkedFootnotes(Notes notes) {
    this.notes = notes;
  }

  /** Takes any element of the current input, in case it is a footnote or refers to one. */
  void notice(Element element, Meaning meaning) {
    if (meaning == Meaning.NOTE_REFERENCE
        || (meaning == Meaning.SPAN
            && element.attributes().getOrDefault("href", "").startsWith("#"))) {
      uses.add(element);
    } else if (meaning == Meaning.AUXILIARY
        && element.tag().equals("note_def")
        && element.attribute("name").filter(Notes::isNumber).isPresent()
        && element.children().stream().noneMatch(Meaning::isBlock)) {
      footnotes.add(element);
    }
  }

  /** Ends the current input, and returns its unmarked footnotes as paragraphs. */
  List<Node> take() {
    Set<Element> marked = Collections.newSetFromMap(new IdentityHashMap<>());
    uses.forEach(use -> referenceOf(use).flatMap(notes::definitionOf).ifPresent(marked::add));
    List<Node> paragraphs = new ArrayList<>();
    for (Element footnote : footnotes) {
      if (!marked.contains(footnote) && notes.takeAsParagraph(footnote)) {
        List<Node> content = new ArrayList<>(footnote.children());
        content.add(0, Text.of("[" + Notes.nameOf(footnote) + "] "));
        paragraphs.add(new Element("p", Map.of(), content, footnote.range()));
      }
    }
    footnotes.clear();
    uses.clear();
    return paragraphs;
  }

  private Optional<Element> referenceOf(Element use) {
    return use.tag().equals("span")
        ? notes.referenceFor(use.attribute("href").orElse(""), use.range())
        : Optional.of(use);
  }
}
