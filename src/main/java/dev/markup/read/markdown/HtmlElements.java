package dev.markup.read.markdown;

import dev.markup.html.HtmlTag;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Pairs the tags of a region's HTML blocks by name, and finds the Markdown inside them. */
final class HtmlElements {

  private final List<Row> rows;
  private final Stretch stretch;
  private final Skimmer skimmer;
  private final Map<Integer, Integer> endsByStart = new HashMap<>();
  private final NavigableMap<Integer, HtmlBlock.Part> partsByStart = new TreeMap<>();

  /** Whether a search has reached the end. It paired all that it passed, so none need follow. */
  private boolean hasPairedAll;

  /** An open element whose content is read in another way than the content around it. */
  private static final class Scope {
    final int start;
    final Skimmer.Content content;

    /** The attribute that asks for Markdown, or null if the content is HTML. */
    final HtmlTag.@Nullable Attribute attribute;

    int deepestInside;

    Scope(int start, Skimmer.Content content, HtmlTag.@Nullable Attribute attribute) {
      this.start = start;
      this.content = content;
      this.attribute = attribute;
    }
  }

  HtmlElements(List<Row> rows, Stretch stretch, Skimmer skimmer) {
    this.rows = rows;
    this.stretch = stretch;
    this.skimmer = skimmer;
  }

  /** Returns the block that a tag starts, or null if the tag is part of a paragraph. */
  @Nullable HtmlBlock blockAt(HtmlTag tag, boolean startsRow) {
    if (tag.kind() == HtmlTag.Kind.OPAQUE) {
      boolean isLongElement =
          !tag.name().isEmpty() && stretch.rowAt(tag.start()) < stretch.rowAt(tag.end());
      return startsRow && isLongElement ? lone(tag, false) : null;
    } else if (!HtmlNames.isBlock(tag)
        && !(HtmlNames.isBlockIfAlone(tag) && startsRow && stretch.isBlankAfter(tag.end()))) {
      return null;
    } else if (tag.kind() == HtmlTag.Kind.EMPTY) {
      return lone(tag, false);
    }
    if (!hasPairedAll) {
      pairFrom(tag);
    }
    Integer end = endsByStart.get(tag.start());
    if (end == null) {
      return startsRow ? lone(tag, true) : null;
    }
    return new HtmlBlock(stretch, tag, end, false, outermostParts(tag.start(), end));
  }

  private HtmlBlock lone(HtmlTag tag, boolean isUnclosed) {
    return new HtmlBlock(stretch, tag, tag.end(), isUnclosed, List.of());
  }

  private List<HtmlBlock.Part> outermostParts(int start, int end) {
    List<HtmlBlock.Part> parts = new ArrayList<>();
    var next = partsByStart.ceilingEntry(start);
    while (next != null && next.getKey() < end) {
      parts.add(next.getValue());
      next = partsByStart.ceilingEntry(next.getValue().end());
    }
    return parts;
  }

  private void pairFrom(HtmlTag outermost) {
    Map<String, Deque<Integer>> startsByName = new HashMap<>();
    Deque<Scope> scopes = new ArrayDeque<>();
    HtmlTag tag = outermost;
    while (tag != null) {
      Deque<Integer> starts = startsByName.computeIfAbsent(tag.name(), any -> new ArrayDeque<>(1));
      if (tag.kind() == HtmlTag.Kind.OPENER) {
        starts.push(tag.start());
        open(tag, scopes);
      } else if (tag.kind() == HtmlTag.Kind.CLOSER && !starts.isEmpty()) {
        close(starts.pop(), tag, scopes);
      }
      if (scopes.isEmpty()) {
        return;
      }
      tag = skimmer.next(tag.end(), scopes.element().content);
    }
    hasPairedAll = true;
  }

  private void open(HtmlTag opener, Deque<Scope> scopes) {
    HtmlTag.Attribute asked = opener.attribute("markdown").orElse(null);
    HtmlNames.Reading reading = HtmlNames.readingOf(opener, asked == null ? "" : asked.value());
    int margin = rows.get(stretch.rowAt(opener.start())).indent();
    Skimmer.Content content = new Skimmer.Content(reading, opener.end(), margin);
    if (reading != HtmlNames.Reading.HTML) {
      scopes.push(new Scope(opener.start(), content, asked));
    } else if (scopes.isEmpty() || HtmlNames.isBlock(opener)) {
      scopes.push(new Scope(opener.start(), content, null));
    }
  }

  /** A closer also ends the Markdown in any element that was left open inside its own. */
  private void close(int start, HtmlTag closer, Deque<Scope> scopes) {
    endsByStart.put(start, closer.end());

    while (!scopes.isEmpty() && scopes.element().start >= start) {
      Scope ended = scopes.pop();
      int depth = ended.deepestInside;
      if (ended.attribute != null) {
        depth++;
        partsByStart.put(
            ended.start, new HtmlBlock.Part(ended.attribute, ended.content, closer.start(), depth));
      }
      if (!scopes.isEmpty()) {
        scopes.element().deepestInside = Math.max(scopes.element().deepestInside, depth);
      }
    }
  }
}
