package dev.markup.read.markdown;

import static dev.markup.read.markdown.MarkdownExtraParser.ABBREVIATION_DEFINITION;
import static dev.markup.read.markdown.MarkdownExtraParser.LINK_DEFINITION;
import static dev.markup.read.markdown.MarkdownExtraParser.NOTE_DEFINITION;

import dev.markup.schema.Nesting;
import dev.markup.source.SourceSpan;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Takes the definitions of links, notes and abbreviations out of a region. The blocks are then read
 * as if those lines were not there, so a list goes on across them.
 */
final class DefinitionScanner {
  private final Definitions known;
  private final Draft draft;
  private final Consumer<Region> content;

  /** What drafts each definition that has been taken, by its line. */
  private final NavigableMap<Long, List<Runnable>> waiting = new TreeMap<>();

  /** A row's {@code [name]:}, and what follows it. */
  private record Head(String name, Row marker, Row rest) {}

  /** Takes who scans the text of a note. */
  DefinitionScanner(Definitions known, Draft draft, Consumer<Region> content) {
    this.known = known;
    this.draft = draft;
    this.content = content;
  }

  /** Returns a region without its definitions. */
  Region takeFrom(Region region) {
    List<Row> kept = new ArrayList<>(region.size());
    int at = 0;
    while (at < region.size()) {
      int end = take(region, at);
      if (end == at) {
        kept.add(region.row(at++));
      } else {
        at = !kept.isEmpty() && kept.get(kept.size() - 1).isBlank() ? region.afterBlanks(end) : end;
      }
    }
    return kept.size() == region.size() ? region : new Region(kept, region.kind, region.nesting);
  }

  /** Drafts the definitions that stand above a line. */
  void draftBefore(long line) {
    while (!waiting.isEmpty() && waiting.firstKey() < line) {
      waiting.pollFirstEntry().getValue().forEach(Runnable::run);
    }
  }

  /** Returns the row after the definition that starts at one, or that row if none does. */
  private int take(Region region, int at) {
    Head head = headAt(region, at);
    if (head == null) {
      return at;
    } else if (head.marker.first() == '*') {
      return takeAbbreviation(head, region.row(at)) ? at + 1 : at;
    }
    return isNote(head) ? takeNote(head, region, at) : takeLink(head, region, at);
  }

  private boolean takeAbbreviation(Head head, Row row) {
    if (head.name.length() > Abbreviations.LONGEST) {
      return false;
    }
    known.addAbbreviation(head.name, head.rest.trimmed().text(), head.marker.sourceSpan());
    await(row, () -> draft.add(ABBREVIATION_DEFINITION, row.trimmed()));
    return true;
  }

  private int takeNote(Head head, Region region, int start) {
    int end =
        region.endOfContainer(
            start,
            (at, isAfterBlank) ->
                isAfterBlank ? region.row(at).isIndented() : headAt(region, at) == null);
    String name = head.name.substring(1);
    known.addNote(name);
    List<Row> rows = Region.outdented(head.rest, region.rows(start, end), Row.TAB);
    await(
        head.marker,
        () -> {
          draft.add(NOTE_DEFINITION, head.marker.sourceSpan(), name);
          content.accept(new Region(rows, Region.Kind.INNER, Nesting.TOP.inside("note_def")));
        });
    return end;
  }

  /** The URL may have a line of its own, and so may the title. */
  private int takeLink(Head head, Region region, int start) {
    int last = head.rest.isBlank() && headAt(region, start + 1) == null ? start + 1 : start;
    if (!region.isFree(last)) {
      return start;
    }
    Row line = last == start ? head.rest : region.row(last);
    Target target = Target.defined(line.trimmed().text());
    if (target == null) {
      return start;
    }
    if (target.isOnlyUrl() && region.has(last + 1, row -> "\"'({".indexOf(row.first()) >= 0)) {
      Target fuller = target.withDetails(region.row(last + 1).trimmed().text());
      last += fuller == null ? 0 : 1;
      target = fuller == null ? target : fuller;
    }
    known.addLink(head.name, target, head.marker.sourceSpan());
    SourceSpan all = head.marker.sourceSpan().through(region.row(last).trimmed().sourceSpan());
    await(head.marker, () -> draft.add(LINK_DEFINITION, all, head.name));
    return last + 1;
  }

  private void await(Row place, Runnable drafter) {
    // Elements of HTML can put several definitions on one line.
    waiting.computeIfAbsent(place.lineNumber(), any -> new ArrayList<>(1)).add(drafter);
  }

  private static boolean isNote(Head head) {
    return head.name.length() > 1 && head.name.charAt(0) == '^';
  }

  private static @Nullable Head headAt(Region region, int at) {
    if (!region.isFree(at) || region.row(at).isIndented()) {
      return null;
    }
    Row row = region.row(at);
    int opener = row.indent() + (row.first() == '*' ? 1 : 0);
    int closer = row.at(opener) == '[' ? row.indexOf(']', opener) : -1;
    int colon = closer + (row.at(closer + 1) == ' ' || row.at(closer + 1) == '\u00a0' ? 2 : 1);
    if (closer < 0 || row.at(colon) != ':' || row.between(opener + 1, closer).isBlank()) {
      return null;
    }
    return new Head(
        row.between(opener + 1, closer).text(),
        row.between(row.indent(), colon + 1),
        row.from(row.afterRun(' ', colon + 1)));
  }
}
