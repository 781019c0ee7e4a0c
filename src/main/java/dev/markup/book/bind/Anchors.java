package dev.markup.book.bind;

import dev.markup.book.Anchor;
import dev.markup.book.Medium;
import dev.markup.diagnostic.Code;
import dev.markup.report.Messages;
import dev.markup.text.Whitespace;
import dev.markup.tree.Element;
import dev.markup.tree.Range;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes anchors, and gives them ids. What the author wrote comes first, then labels, then the rest.
 */
final class Anchors {

  final Targets targets = new Targets();

  private final Faults faults;
  private final Medium medium;
  private final IntSupplier chapter;
  private final Map<String, Anchor> byId = new HashMap<>();
  private final Map<String, Range> writtenIds = new HashMap<>();
  private final Map<String, Range> labels = new HashMap<>();
  private final Map<String, Integer> lastSuffix = new HashMap<>();
  private final List<Wish> labelWishes = new ArrayList<>();
  private final List<Wish> wishes = new ArrayList<>();
  private final Set<Anchor> ofNotes = new HashSet<>();
  private int count;

  private record Wish(Anchor anchor, String id) {}

  Anchors(Faults faults, Medium medium, IntSupplier chapter) {
    this.faults = faults;
    this.medium = medium;
    this.chapter = chapter;
  }

  /** Returns an anchor in the current chapter, which is not written unless it gets an id. */
  Anchor create() {
    return new Anchor(++count, chapter.getAsInt());
  }

  /**
   * Returns an anchor for a note or a mark. It will have an id, or that id with a number if it is
   * taken.
   */
  Anchor ofNote(String wishedId) {
    Anchor anchor = create();
    ofNotes.add(anchor);
    wishes.add(new Wish(anchor, wishedId));
    return anchor;
  }

  /** Returns the anchor for an element's id and labels. */
  Anchor of(Element element) {
    Anchor anchor = create();
    element
        .attribute("id")
        .filter(id -> !id.isBlank())
        .ifPresent(id -> write(anchor, id, element.range()));
    for (String label : Labels.of(element)) {
      warnOfRepeat(
          "label",
          label,
          labels.putIfAbsent(Whitespace.key(label), element.range()),
          element.range());
      targets.add(Targets.Kind.LABEL, label, anchor, element.range());
      labelWishes.add(new Wish(anchor, Slug.of(label)));
    }
    return anchor;
  }

  Anchor ofHeader(Element header) {
    Anchor anchor = of(header);
    String text = Nodes.words(header);
    targets.add(Targets.Kind.HEADER, text, anchor, header.range());
    wishes.add(new Wish(anchor, Slug.of(text)));
    return anchor;
  }

  /** Gives an anchor the id that the author wrote. */
  void write(Anchor anchor, String written, Range range) {
    String id = Whitespace.single(written).strip().replace(' ', '-');
    Range earlier = writtenIds.putIfAbsent(id, range);
    warnOfRepeat("id", id, earlier, range);
    if (earlier == null) {
      byId.put(id, anchor);
    }
    if (earlier == null || medium.isWebPage()) {
      anchor.name(id);
    }
  }

  void giveIds() {
    labelWishes.forEach(wish -> give(wish.anchor, wish.id));
    wishes.forEach(wish -> give(wish.anchor, wish.id));
  }

  /** Gives an anchor an id that no other has, unless it has one. */
  void give(Anchor anchor, String wished) {
    if (anchor.id().isEmpty()) {
      String id = wished;
      while (byId.putIfAbsent(id, anchor) != null) {
        id = wished + "-" + lastSuffix.merge(wished, 2, (last, first) -> last + 1);
      }
      anchor.name(id);
    }
  }

  /** Returns the anchor of an id that the author wrote. */
  Optional<Anchor> written(String id) {
    return writtenIds.containsKey(id) ? withId(id) : Optional.empty();
  }

  /** Returns the anchor of an id that the author wrote in a file, or in one that it includes. */
  Optional<Anchor> writtenIn(String file, String id) {
    Range place = writtenIds.get(id);
    return place != null && (place.file().equals(file) || place.input().equals(file))
        ? withId(id)
        : Optional.empty();
  }

  /** Returns the anchor of an id that every format has, as those of notes and marks are not. */
  Optional<Anchor> withId(String id) {
    return Optional.ofNullable(byId.get(id)).filter(anchor -> !ofNotes.contains(anchor));
  }

  List<String> ids() {
    return byId.keySet().stream().filter(id -> withId(id).isPresent()).sorted().toList();
  }

  /** A file that is included twice has the same ids twice, though the author wrote them once. */
  private void warnOfRepeat(String kind, String name, @Nullable Range earlier, Range range) {
    if (earlier != null && (!earlier.equals(range) || !range.hasPosition())) {
      faults.report(
          Code.DUPLICATE_ID,
          "the " + kind + " " + Messages.quoted(name) + " is already used" + Faults.at(earlier),
          "rename one of them",
          range);
    }
  }
}
