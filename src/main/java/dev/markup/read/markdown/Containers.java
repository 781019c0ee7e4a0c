package dev.markup.read.markdown;

import static dev.markup.read.markdown.MarkdownExtraParser.BULLET;
import static dev.markup.read.markdown.MarkdownExtraParser.DEDENT;
import static dev.markup.read.markdown.MarkdownExtraParser.DESCRIPTION;
import static dev.markup.read.markdown.MarkdownExtraParser.INDENT;
import static dev.markup.read.markdown.MarkdownExtraParser.ORDINAL;
import static dev.markup.read.markdown.MarkdownExtraParser.QUOTE;
import static dev.markup.read.markdown.MarkdownExtraParser.TERM;

import dev.markup.schema.Nesting;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/**
 * Finds the rows of quotes, items and descriptions. Each takes lazy lines, which lack its prefix,
 * and goes on after blank lines if the next line has it.
 */
final class Containers {
  private final Draft draft;
  private final Faults faults;
  private final Consumer<Region> content;

  /** Takes who scans a container's content. */
  Containers(Draft draft, Faults faults, Consumer<Region> content) {
    this.draft = draft;
    this.faults = faults;
    this.content = content;
  }

  /** Returns the nesting in a quote or a list. */
  static Nesting inside(Region region) {
    return region.nesting.deeper(1);
  }

  int quote(Region region, int start) {
    int end =
        region.endOfContainer(
            start,
            (at, isAfterBlank) ->
                isAfterBlank
                    ? Lead.isQuote(region.row(at)) && !region.row(at).isIndented()
                    : !region.startsInnerList(at));
    draft.add(QUOTE, region.row(start).trimmed().to(1));
    List<Row> rows = new ArrayList<>(end - start);
    for (Row row : region.rows(start, end)) {
      rows.add(Lead.isQuote(row) ? row.from(row.indent() + 1).outdented(1) : row);
    }
    content.accept(new Region(rows, region.kind.inner(), inside(region)));
    return end;
  }

  /** A marker that is indented more than an item's own lies inside that item. */
  int list(Region region, int start) {
    draft.addStart(INDENT, region.row(start));
    boolean isNumbered = Lead.isNumbered(region.row(start));
    boolean followsBlank = false;
    int next = start;
    int end;
    boolean goesOn;
    do {
      int first = next;
      Row item = region.row(first);
      Region.Claim isSibling = (at, isAfterBlank) -> isSibling(region, at, item, isAfterBlank);
      end =
          region.endOfContainer(
              first,
              (at, isAfterBlank) ->
                  !isSibling.takes(at, isAfterBlank)
                      && (!isAfterBlank || region.row(at).indent() > 0));
      next = region.afterBlanks(end);
      goesOn = isSibling.takes(next, next > end) && Lead.isNumbered(region.row(next)) == isNumbered;
      if (goesOn && region.row(next).column() > item.column() + 1) {
        faults.flattenedItem(region.row(next));
      }
      draft.add(isNumbered ? ORDINAL : BULLET, item.between(item.indent(), Lead.afterMarker(item)));
      member(region, first, end, Lead.afterMarker(item), followsBlank || (goesOn && next > end));
      followsBlank = next > end;
    } while (goesOn);
    draft.addEnd(DEDENT);
    return end;
  }

  private static boolean isSibling(Region region, int at, Row item, boolean isAfterBlank) {
    return (isAfterBlank ? region.startsList(at) : region.has(at, Lead::isItem))
        && region.row(at).indent() <= item.indent()
        && !region.interrupts(at);
  }

  /** Returns whether a paragraph starts at a row, and a description follows within one blank. */
  static boolean startsTerms(Region region, int start) {
    if (region.isTight()
        || !region.hasDescription()
        || !region.has(start, Predicate.not(Lead::isDescription))
        || region.startsList(start)
        || region.startsQuote(start)) {
      return false;
    }
    int end = region.endOfParagraph(start, Lead::isDescription);
    return region.has(region.has(end, Row::isBlank) ? end + 1 : end, Lead::isDescription)
        && region.survey.htmlIn(start, end).isEmpty();
  }

  int definitionList(Region region, int start) {
    draft.addStart(INDENT, region.row(start));
    IntPredicate startsEntry =
        at ->
            region.has(at, row -> row.indent() <= region.row(start).indent())
                && !region.startsLeaf(at)
                && startsTerms(region, at);
    int next = start;
    int end;
    do {
      int first = Lead.isDescription(region.row(next)) ? next : terms(region, next);
      end =
          region.endOfContainer(
              first,
              (at, isAfterBlank) ->
                  !Lead.isDescription(region.row(at))
                      && !(isAfterBlank && (region.row(at).indent() == 0 || startsEntry.test(at))));
      Row description = region.row(first);
      draft.add(DESCRIPTION, description.trimmed().to(1));
      member(region, first, end, description.indent() + 1, region.row(first - 1).isBlank());
      next = region.afterBlanks(end);
    } while (region.has(next, Lead::isDescription) || startsEntry.test(next));
    draft.addEnd(DEDENT);
    return end;
  }

  /** Returns the row of the first description. */
  private int terms(Region region, int start) {
    int end = region.endOfParagraph(start, Lead::isDescription);
    for (Row term : region.rows(start, end)) {
      if (!term.isBlank()) {
        draft.addStart(TERM, term);
        draft.addPhrase(List.of(term), inside(region).inside("dt"));
      }
    }
    return region.afterBlanks(end);
  }

  private void member(Region region, int start, int end, int afterMarker, boolean isApart) {
    content.accept(
        Region.ofMember(
            region.rows(start, end), afterMarker, isApart, inside(region).inside("li")));
  }
}
