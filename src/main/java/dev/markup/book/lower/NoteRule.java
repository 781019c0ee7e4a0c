package dev.markup.book.lower;

import dev.markup.book.expand.Nodes;
import dev.markup.book.expand.NoteDefinitions;
import dev.markup.book.model.Attributes;
import dev.markup.book.model.Block;
import dev.markup.book.model.Inline;
import dev.markup.book.model.Symbol;
import dev.markup.diagnostic.Code;
import dev.markup.html.RawHtml;
import dev.markup.report.Messages;
import dev.markup.schema.TagKind;
import dev.markup.schema.TagSpec;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import dev.markup.tree.Text;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;

/** The rule for notes and references. Their texts are lowered later, so inner notes come last. */
final class NoteRule implements LoweringRule {
  private final Draft draft;
  private final Lowering lowering;
  private final AttributeReader attributes;
  private final Queue<PendingNote> pending = new ArrayDeque<>();
  private final Map<Symbol, PendingNote> byDefinition = new HashMap<>();

  NoteRule(Draft draft, Lowering lowering, AttributeReader attributes) {
    this.draft = draft;
    this.lowering = lowering;
    this.attributes = attributes;
  }

  @Override
  public void lower(Element element, TagSpec spec, Scope scope, ContentBuilder out) {
    boolean isInPlace = spec.kind() == TagKind.NOTE;
    Inline mark =
        isInPlace
            ? mark(newNote(element, scope), element.range(), scope)
            : InlineRules.withAttributes(attributes.read(element, scope), refer(element, scope));
    List<Inline> afterLink = scope.marksAfterLink();
    if (afterLink == null) {
      out.add(mark);
    } else {
      afterLink.add(mark);
    }
    if (!isInPlace && element.attribute("name").isPresent()) {
      lowering.addMixed(element.children(), scope, out);
    }
  }

  /** Lowers the text of every note that has been marked, and of those that these texts mark. */
  void lowerTexts() {
    for (PendingNote next = pending.poll(); next != null; next = pending.poll()) {
      Scope scope = Scope.ofNote(next);
      boolean isForeign =
          !next.language().equals(draft.language()) && !draft.context().appearance().isClassic();
      Attributes own =
          attributes.read(
              isForeign ? next.text().withAttribute("lang", next.language()) : next.text(), scope);
      lowering.typography().startParagraph();
      List<Node> nodes = next.text().children();
      boolean hasHtmlBlock =
          Nodes.any(nodes, RawHtml::is) && !Nodes.any(nodes, Text.class::isInstance);
      List<Block> blocks =
          hasHtmlBlock
              ? lowering.eachAsBlock(nodes, scope)
              : lowering.body(nodes, scope).toBlocks(false);
      next.note().setBlocks(Paragraphs.withAttributes(own, blocks));
    }
  }

  private Inline refer(Element reference, Scope scope) {
    Optional<NoteDefinitions.Definition> definition = draft.source().notes().find(reference);
    return definition.isPresent()
        ? refer(definition.get(), NoteDefinitions.nameOf(reference), reference.range(), scope)
        : reject(
            NoteDefinitions.nameOf(reference),
            Code.UNDEFINED_NOTE,
            "is not written in this file",
            "write it, or correct the name",
            reference.range());
  }

  /** Returns a mark of a defined note or, if there can be none here, the reference as text. */
  Inline refer(NoteDefinitions.Definition definition, String written, Range place, Scope scope) {
    String name = definition.symbol().title();
    PendingNote target = byDefinition.get(definition.symbol());
    PendingNote current = scope.note();
    int limit = draft.context().options().readOptions().limits().maxDepth();
    if (current != null && current.isWithin(target)) {
      return reject(
          name, Code.NOTE_LOOP, "leads to this one", "remove one of the references", place);
    } else if (current != null && current.depth() >= limit) {
      return reject(
          name,
          Code.NESTING_LIMIT,
          "would pass the nesting limit of " + current.depth(),
          "raise --max-depth",
          place);
    } else if (target == null) {
      target = newNote(definition.element(), scope);
      byDefinition.put(definition.symbol(), target);
    }
    definition.symbol().addReference(place, written);
    return mark(target, place, scope);
  }

  private PendingNote newNote(Element text, Scope scope) {
    PendingNote note =
        new PendingNote(
            define(Symbol.Kind.NOTE, text.range(), scope),
            text,
            scope.note(),
            scope.passage().language());
    draft.collect(note.note());
    pending.add(note);
    return note;
  }

  private Inline mark(PendingNote target, Range place, Scope scope) {
    return draft.collect(target.note().addMark(define(Symbol.Kind.NOTE_MARK, place, scope)));
  }

  private Symbol define(Symbol.Kind kind, Range range, Scope scope) {
    return draft
        .context()
        .symbols()
        .addAnchored(kind, Symbol.Names.NONE, "", range, scope.chapter());
  }

  private Inline reject(String name, Code code, String problem, String fix, Range place) {
    draft
        .context()
        .diagnostics()
        .report(
            code,
            "the note " + Messages.quoted(name) + " " + problem + ", so the reference stays text",
            fix,
            place);
    return new Inline.Text((NoteDefinitions.isNumber(name) ? "[" : "[^") + name + "]", place);
  }
}
