package dev.markup.read.markdown.block;

import dev.markup.html.HtmlTag;
import dev.markup.read.markdown.syntax.HtmlElementRules;
import dev.markup.read.markdown.syntax.JoinedLines;
import dev.markup.read.markdown.syntax.LineSlice;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Pairs the tags of a container's HTML blocks by name, and finds the Markdown inside them. */
final class HtmlElementMatcher {

  private final List<LineSlice> lines;
  private final JoinedLines joined;
  private final HtmlTagFinder tagFinder;
  private final Map<Integer, Integer> endsByStart = new HashMap<>();
  private final NavigableMap<Integer, HtmlBlock.MarkdownPart> partsByStart = new TreeMap<>();

  /** Set once a search reaches the end. It paired every tag it passed, so no more are needed. */
  private boolean hasPairedAll;

  /** An open element whose content is read differently from the content around it. */
  private static final class Scope {
    final int start;
    final HtmlTagFinder.Content content;

    /** The {@code markdown} attribute, or null if the content is HTML. */
    final HtmlTag.@Nullable Attribute attribute;

    int deepestInside;

    Scope(int start, HtmlTagFinder.Content content, HtmlTag.@Nullable Attribute attribute) {
      this.start = start;
      this.content = content;
      this.attribute = attribute;
    }
  }

  HtmlElementMatcher(List<LineSlice> lines, JoinedLines joined, HtmlTagFinder tagFinder) {
    this.lines = lines;
    this.joined = joined;
    this.tagFinder = tagFinder;
  }

  /** Returns the block that a tag starts, or null if the tag is part of a paragraph. */
  @Nullable HtmlBlock blockAt(HtmlTag tag, boolean startsLine) {
    if (tag.kind() == HtmlTag.Kind.OPAQUE) {
      boolean isLongElement =
          !tag.name().isEmpty() && joined.lineAt(tag.start()) < joined.lineAt(tag.end());
      return startsLine && isLongElement ? singleTagBlock(tag, false) : null;
    } else if (!HtmlElementRules.isBlock(tag)
        && !(HtmlElementRules.isBlockIfAlone(tag)
            && startsLine
            && joined.isBlankAfter(tag.end()))) {
      return null;
    } else if (tag.kind() == HtmlTag.Kind.EMPTY) {
      return singleTagBlock(tag, false);
    }
    if (!hasPairedAll) {
      pairFrom(tag);
    }
    Integer end = endsByStart.get(tag.start());
    if (end == null) {
      return startsLine ? singleTagBlock(tag, true) : null;
    }
    return new HtmlBlock(joined, tag, end, false, outermostParts(tag.start(), end));
  }

  private HtmlBlock singleTagBlock(HtmlTag tag, boolean isUnclosed) {
    return new HtmlBlock(joined, tag, tag.end(), isUnclosed, List.of());
  }

  private List<HtmlBlock.MarkdownPart> outermostParts(int start, int end) {
    List<HtmlBlock.MarkdownPart> parts = new ArrayList<>();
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
      tag = tagFinder.next(tag.end(), scopes.element().content);
    }
    hasPairedAll = true;
  }

  private void open(HtmlTag opener, Deque<Scope> scopes) {
    HtmlTag.Attribute attribute = opener.attribute("markdown").orElse(null);
    HtmlElementRules.ContentMode mode =
        HtmlElementRules.contentModeOf(opener, attribute == null ? "" : attribute.value());
    int baseIndent = lines.get(joined.lineAt(opener.start())).indent();
    HtmlTagFinder.Content content = new HtmlTagFinder.Content(mode, opener.end(), baseIndent);
    if (mode != HtmlElementRules.ContentMode.HTML) {
      scopes.push(new Scope(opener.start(), content, attribute));
    } else if (scopes.isEmpty() || HtmlElementRules.isBlock(opener)) {
      scopes.push(new Scope(opener.start(), content, null));
    }
  }

  /** A closing tag also ends the Markdown in any element left open inside its own. */
  private void close(int start, HtmlTag closer, Deque<Scope> scopes) {
    endsByStart.put(start, closer.end());

    while (!scopes.isEmpty() && scopes.element().start >= start) {
      Scope ended = scopes.pop();
      int depth = ended.deepestInside;
      if (ended.attribute != null) {
        depth++;
        partsByStart.put(
            ended.start,
            new HtmlBlock.MarkdownPart(ended.attribute, ended.content, closer.start(), depth));
      }
      if (!scopes.isEmpty()) {
        scopes.element().deepestInside = Math.max(scopes.element().deepestInside, depth);
      }
    }
  }
}
