package dev.markup.book.bind;

import dev.markup.book.Inline;
import dev.markup.book.Note;
import dev.markup.diagnostic.Code;
import dev.markup.report.Messages;
import dev.markup.text.Whitespace;
import dev.markup.tree.Element;
import dev.markup.tree.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Numbers notes as they are marked. Their text is set later, so notes in notes come last. */
final class Notes {
  private final Binding binding;

  private final Defined<Named> defined = new Defined<>();
  private final Defined<Named> labelled = new Defined<>();
  private final List<Numbered> numbered = new ArrayList<>();

  private @Nullable Numbered current;

  /** A note that is written elsewhere. */
  private static final class Named {
    final Element definition;
    @Nullable Numbered numbered;
    boolean isParagraph;

    Named(Element definition) {
      this.definition = definition;
    }
  }

  /** A note, its text, and the note in which it was first marked. */
  private static final class Numbered {
    final Note note;
    final Element text;
    final @Nullable Numbered outer;
    final int depth;

    Numbered(Note note, Element text, @Nullable Numbered outer) {
      this.note = note;
      this.text = text;
      this.outer = outer;
      this.depth = outer == null ? 1 : outer.depth + 1;
    }
  }

  Notes(Binding binding) {
    this.binding = binding;
  }

  /** Takes a {@code note_def}, and returns whether it had a name. */
  boolean define(Element definition) {
    if (definition.attribute("name").isEmpty()) {
      return false;
    }
    Named named = new Named(definition);
    Labels.of(definition)
        .forEach(label -> labelled.add(definition.range(), Whitespace.key(label), named));
    Named earlier = defined.add(definition.range(), nameOf(definition), named);

    if (earlier != null && !earlier.definition.equals(definition)) {
      binding.faults.report(
          Code.CONFLICTING_DEFINITION,
          describe(definition)
              + " is already written"
              + Faults.at(earlier.definition.range())
              + ", so this one is not published",
          "rename one of them",
          definition.range());
    }
    return true;
  }

  /**
   * Returns a reference to the note that a link's {@code #name} stands for, if it stands for one.
   */
  Optional<Element> referenceFor(String url, Range link) {
    if (!url.startsWith("#")) {
      return Optional.empty();
    }
    return Optional.ofNullable(defined.find(link, url.substring(1)))
        .or(() -> Optional.ofNullable(labelled.find(link, Whitespace.key(url.substring(1)))))
        .map(
            named ->
                new Element("note_ref", Map.of("name", nameOf(named.definition)), List.of(), link));
  }

  /** Returns the {@code note_def} that a reference names, if there is one. */
  Optional<Element> definitionOf(Element reference) {
    return Optional.ofNullable(defined.find(reference.range(), nameOf(reference)))
        .map(named -> named.definition);
  }

  /**
   * Says that a {@code note_def} is published as a paragraph, and returns true, if it is the one in
   * force.
   */
  boolean takeAsParagraph(Element definition) {
    Named named = defined.find(definition.range(), nameOf(definition));
    if (named == null
        || named.isParagraph
        || !named.definition.range().equals(definition.range())) {
      return false;
    }
    named.isParagraph = true;
    return true;
  }

  /** Returns the mark of a note that is written in place. */
  Inline.Mark mark(Element note) {
    return mark(number(note));
  }

  /** Returns the mark for a {@code note_ref} or, if it can have none, its text as written. */
  Inline refer(Element reference) {
    Named named = defined.find(reference.range(), nameOf(reference));
    if (named == null) {
      return refuse(
          Code.UNDEFINED_NOTE,
          " is not written in this file",
          "write it, or correct the name",
          reference);
    } else if (isOpen(named.numbered)) {
      return refuse(
          Code.NOTE_LOOP, " leads to this one", "remove one of the references", reference);
    } else if (current != null
        && current.depth >= binding.options.readOptions().limits().maxDepth()) {
      return refuse(
          Code.NESTING_LIMIT,
          " would pass the nesting limit of " + current.depth,
          "raise --max-depth",
          reference);
    } else if (named.numbered == null) {
      named.numbered = number(named.definition);
    }
    return mark(named.numbered);
  }

  /** Sets the text of every note, and returns them all. */
  List<Note> fill(Flow flow) {
    for (int i = 0; i < numbered.size(); i++) {
      current = numbered.get(i);
      binding.chapter = current.note.anchor().chapter();
      current.note.fill(flow.note(current.text));
    }
    for (Named named : defined.all()) {
      if (named.numbered == null) {
        binding.faults.report(
            Code.UNUSED_DEFINITION,
            "nothing refers to "
                + describe(named.definition)
                + (named.isParagraph
                    ? ", so it is a paragraph at the end of its input"
                    : ", so it is not published"),
            "refer to it, or remove it",
            named.definition.range());
      }
    }
    List<Note> all = new ArrayList<>(numbered.size());
    for (Numbered one : numbered) {
      all.add(one.note);
    }
    return all;
  }

  private Numbered number(Element text) {
    int number = numbered.size() + 1;
    Note note =
        new Note(
            number,
            binding.anchors.ofNote("note-" + number),
            current == null ? null : current.note);
    numbered.add(new Numbered(note, text, current));
    return numbered.get(number - 1);
  }

  private Inline.Mark mark(Numbered target) {
    return target.note.markAt(binding.anchors.ofNote("note-" + target.note.number() + "-mark"));
  }

  private boolean isOpen(@Nullable Numbered target) {
    Numbered open = current;
    while (open != null && !open.equals(target)) {
      open = open.outer;
    }
    return open != null;
  }

  private Inline refuse(Code code, String fault, String fix, Element reference) {
    binding.faults.report(
        code,
        describe(reference) + fault + ", so the reference stays text",
        fix,
        reference.range());
    String name = nameOf(reference);
    return new Inline.Words((isNumber(name) ? "[" : "[^") + name + "]", reference.range());
  }

  static boolean isNumber(String name) {
    return name.chars().allMatch(Character::isDigit);
  }

  private static String describe(Element note) {
    return "the note " + Messages.quoted(nameOf(note));
  }

  static String nameOf(Element note) {
    return note.attribute("name").orElseGet(() -> note.text().strip());
  }
}
