package dev.markup.write.tree.markup;

import dev.markup.diagnostic.Code;
import dev.markup.options.Limits;
import dev.markup.report.Messages;
import dev.markup.schema.Nesting;
import dev.markup.schema.Tags;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Moves each note that is written elsewhere to where it is referred to. */
final class NotesInPlace {
  /** Only a short note is repeated, so that the output cannot be far larger than the input. */
  private static final int LARGEST_REPEATED = 2000;

  /** The output is for the default reading options. */
  private static final int DEEPEST = Limits.defaults().maxDepth();

  private final Element body;
  private final Warnings warnings;
  private final Map<String, Named> notes = new HashMap<>();

  private static final class Named {
    final Element definition;
    final int depth;
    boolean isPlaced;

    /** What a further reference gives: the note as it was first placed, if that is short. */
    @Nullable Element repeat;

    Named(Element definition) {
      this.definition = definition;
      this.depth = Nesting.TOP.inside("note").deepestLevel(definition.children());
    }
  }

  NotesInPlace(Element body, Warnings warnings) {
    this.body = body;
    this.warnings = warnings;
    for (Element definition : body.findAll("note_def")) {
      definition
          .attribute("name")
          .ifPresent(name -> notes.computeIfAbsent(name, any -> new Named(definition)));
    }
  }

  /** Returns the body with its notes in place. Those that have none are kept as comments. */
  Element body() {
    return placedIn(body, Nesting.TOP).rewrite("note_def", this::leftOver);
  }

  private Element placedIn(Element holder, Nesting nesting) {
    List<Node> children = new ArrayList<>();
    for (Node child : holder.children()) {
      if (!(child instanceof Element element) || isNamed(element, "note_def")) {
        children.add(child);
      } else if (isNamed(element, "note_ref")) {
        children.add(noteFor(element, nesting));
        children.addAll(element.children());
      } else {
        children.add(placedIn(element, nesting.inside(element.tag())));
      }
    }
    return holder.withChildren(children);
  }

  private Node noteFor(Element reference, Nesting nesting) {
    Named named = notes.get(nameOf(reference));
    String note = "the note " + Messages.shown(nameOf(reference));
    if (named != null && !named.isPlaced && nesting.levels() + named.depth <= DEEPEST) {
      named.isPlaced = true;
      Element written =
          new Element("note", Map.of(), asBlocks(named.definition), named.definition.range());
      Element placed = placedIn(written, nesting.inside("note"));
      named.repeat = placed.toString().length() <= LARGEST_REPEATED ? placed : null;
      return placed;
    } else if (named != null
        && named.repeat != null
        && nesting.deepestLevel(List.of(named.repeat)) <= DEEPEST) {
      warnings.give(
          Code.UNWRITABLE_ELEMENT,
          reference,
          "in Markup a note has one mark, so " + note + " is written again here");
      return named.repeat;
    }
    warnings.give(
        Code.UNWRITABLE_ELEMENT,
        reference,
        note + " cannot be written here, so the reference stays text");
    return asText(reference);
  }

  private List<Node> leftOver(Element definition) {
    if (!isNamed(definition, "note_def")) {
      return List.of(definition);
    }
    Named named = notes.get(nameOf(definition));
    if (named != null && named.isPlaced && named.definition.equals(definition)) {
      return List.of();
    }
    warnings.give(
        Code.UNWRITABLE_ELEMENT,
        definition,
        "the note "
            + Messages.shown(nameOf(definition))
            + " has no place in the text, so it is kept as a comment");
    List<Node> blocks = new ArrayList<>(asBlocks(definition));
    blocks.add(0, Idioms.holding("p", "Note " + nameOf(definition) + ":", definition));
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
                .noneMatch(child -> child instanceof Element inner && Tags.isBlock(inner.tag()));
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
