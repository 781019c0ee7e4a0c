package dev.markup.write.tree.markup;

import dev.markup.diagnostic.Code;
import dev.markup.options.Limits;
import dev.markup.report.Messages;
import dev.markup.schema.Nesting;
import dev.markup.schema.Tags;
import dev.markup.source.CopyCounter;
import dev.markup.text.NormalForm;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Replaces each note reference with the note that it refers to. */
final class NoteInliner {
  /** Only a short note is repeated, so that the output cannot be far larger than the input. */
  private static final int MAX_REPEATED_LENGTH = 2000;

  /** The output must be readable with the default options. */
  private static final int MAX_DEPTH = Limits.defaults().maxDepth();

  private final Element body;
  private final WriterWarnings warnings;
  private final CopyCounter copies;
  private final Map<String, NamedNote> notes = new HashMap<>();

  private static final class NamedNote {
    final Element definition;
    final int depth;
    boolean isInlined;
    int length;

    /** What later references become: the note as first inlined, or null if that is too long. */
    @Nullable Element repeat;

    NamedNote(Element definition) {
      this.definition = definition;
      this.depth = Nesting.TOP.inside("note").deepestLevel(definition.children());
    }
  }

  NoteInliner(Element body, WriterWarnings warnings, CopyCounter copies) {
    this.body = body;
    this.warnings = warnings;
    this.copies = copies;
    for (Element definition : body.findAll("note_def")) {
      definition
          .attribute("name")
          .ifPresent(
              name -> notes.computeIfAbsent(NormalForm.of(name), any -> new NamedNote(definition)));
    }
  }

  /** Returns the body with its notes inlined. Notes that were not inlined become comments. */
  Element body() {
    return inlineNotes(body, Nesting.TOP).rewrite("note_def", this::commentOutIfUnused);
  }

  private Element inlineNotes(Element parent, Nesting nesting) {
    List<Node> children = new ArrayList<>();
    for (Node child : parent.children()) {
      if (!(child instanceof Element element) || isNamed(element, "note_def")) {
        children.add(child);
      } else if (isNamed(element, "note_ref")) {
        children.add(noteFor(element, nesting));
        children.addAll(element.children());
      } else {
        children.add(inlineNotes(element, nesting.inside(element.tag())));
      }
    }
    return parent.withChildren(children);
  }

  private Node noteFor(Element reference, Nesting nesting) {
    NamedNote named = notes.get(NormalForm.of(nameOf(reference)));
    String note = "the note " + Messages.shown(nameOf(reference));
    if (named != null && !named.isInlined && nesting.levels() + named.depth <= MAX_DEPTH) {
      named.isInlined = true;
      Element written =
          new Element("note", Map.of(), asBlocks(named.definition), named.definition.range());
      Element inlined = inlineNotes(written, nesting.inside("note"));
      named.length = inlined.toString().length();
      named.repeat = named.length <= MAX_REPEATED_LENGTH ? inlined : null;
      return inlined;
    } else if (named != null
        && named.repeat != null
        && nesting.deepestLevel(List.of(named.repeat)) <= MAX_DEPTH) {
      copies.count(named.length, note, reference.range());
      warnings.warn(
          Code.UNWRITABLE_ELEMENT,
          reference,
          "in Markup a note has only one reference, so " + note + " is written again here");
      return named.repeat;
    }
    warnings.warn(
        Code.UNWRITABLE_ELEMENT,
        reference,
        note + " cannot be written here, so the reference stays text");
    return asText(reference);
  }

  private List<Node> commentOutIfUnused(Element definition) {
    if (!isNamed(definition, "note_def")) {
      return List.of(definition);
    }
    NamedNote named = notes.get(NormalForm.of(nameOf(definition)));
    if (named != null && named.isInlined && named.definition.equals(definition)) {
      return List.of();
    }
    warnings.warn(
        Code.UNWRITABLE_ELEMENT,
        definition,
        "the note "
            + Messages.shown(nameOf(definition))
            + " has no place in the text, so it is kept as a comment");
    List<Node> blocks = new ArrayList<>(asBlocks(definition));
    blocks.add(0, TreeRewriter.textElement("p", "Note " + nameOf(definition) + ":", definition));
    Element comment = new Element("comment", Map.of(), blocks, definition.range());
    return List.of(
        comment.rewrite(
            "note_ref",
            reference -> List.of(isNamed(reference, "note_ref") ? asText(reference) : reference)));
  }

  private static List<Node> asBlocks(Element definition) {
    boolean isLine =
        !definition.children().isEmpty()
            && definition.children().stream()
                .noneMatch(
                    child -> child instanceof Element inner && Tags.of(inner.tag()).isTreeBlock());
    return isLine
        ? List.of(new Element("p", Map.of(), definition.children(), definition.range()))
        : definition.children();
  }

  private static Node asText(Element reference) {
    return new Text("[^" + nameOf(reference) + "]", reference.range());
  }

  private static boolean isNamed(Element element, String tag) {
    return element.tag().equals(tag) && element.attribute("name").isPresent();
  }

  private static String nameOf(Element element) {
    return element.attribute("name").orElseThrow();
  }
}
