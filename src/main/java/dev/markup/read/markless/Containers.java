package dev.markup.read.markless;

import static dev.markup.read.markless.MarklessParser.BULLET;
import static dev.markup.read.markless.MarklessParser.DEDENT;
import static dev.markup.read.markless.MarklessParser.INDENT;
import static dev.markup.read.markless.MarklessParser.ORDINAL;

import dev.markup.read.TokenQueue;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The quotes, alignments and list items that are open. It emits their INDENT and DEDENT. */
final class Containers {
  private final TokenQueue tokens;
  private final Reading reading;
  private final List<Container> open = new ArrayList<>();

  /** The kind of list that is still open after its item has been closed. */
  private @Nullable Directive listBetweenItems;

  /**
   * A block of blocks. Its later lines start with some spaces and, unless it is an item, its
   * marker.
   */
  private record Container(Directive directive, int indentation) {
    boolean isItem() {
      return directive == Directive.ORDERED_LIST || directive == Directive.UNORDERED_LIST;
    }
  }

  Containers(TokenQueue tokens, Reading reading) {
    this.tokens = tokens;
    this.reading = reading;
  }

  int count() {
    return open.size();
  }

  /** Returns the depth of nesting, with that of the including files. */
  int depth() {
    return reading.outerDepth + open.size();
  }

  boolean isAtTopLevel() {
    return open.isEmpty() && listBetweenItems == null;
  }

  /** Moves past the prefixes that a line has, and returns how many containers it goes on with. */
  int skipPrefixes(Cursor cursor) {
    int matched = 0;
    while (matched < open.size() && skipPrefix(open.get(matched), cursor)) {
      matched++;
    }
    return matched;
  }

  /**
   * Returns whether the rest of a line would be a blank one inside all the containers from some
   * level on, if only an editor had not taken the spaces off its end.
   */
  boolean isStrippedBlank(Cursor cursor, int level) {
    int ahead = 0;
    for (Container container : open.subList(level, open.size())) {
      if (!container.isItem()) {
        ahead = cursor.afterRun(' ', ahead);
        if (cursor.peek(ahead++) != '|') {
          return false;
        }
      }
    }
    return ahead >= cursor.textLength();
  }

  /** Returns the indentation of the item at some level, or 0 if no item is open there. */
  int indentationOfItem(int level) {
    return level < open.size() && open.get(level).isItem() ? open.get(level).indentation : 0;
  }

  /** Closes all from a level on. A list there stays open if its next item is about to start. */
  void closeFrom(int level, Directive next) {
    while (open.size() > level) {
      Container closed = open.remove(open.size() - 1);
      tokens.addEnd(DEDENT);
      reading.followsBlock = true;
      if (closed.isItem() && open.size() == level && closed.directive == next) {
        listBetweenItems = next;
      } else if (closed.isItem()) {
        tokens.addEnd(DEDENT);
      }
    }
  }

  /**
   * Opens a container at its marker, unless it would pass the nesting limit.
   *
   * @param column where the marker stands in later lines, if they repeat it
   */
  boolean open(Lead lead, int markerType, int column, Cursor cursor) {
    if (!reading.allows(depth() + 1)) {
      reading.faults.tooDeep(cursor.look(lead.length()));
      return false;
    }
    boolean isItem = markerType == ORDINAL || markerType == BULLET;
    if (isItem && listBetweenItems == null) {
      tokens.add(INDENT, cursor.look(0));
    }
    tokens.add(markerType, cursor.take(lead.length()));
    tokens.addEnd(INDENT);
    open.add(new Container(lead.directive(), isItem ? lead.length() : column));
    listBetweenItems = null;
    reading.followsBlock = false;
    return true;
  }

  private static boolean skipPrefix(Container container, Cursor cursor) {
    for (int i = 0; i < container.indentation; i++) {
      if (cursor.peek(i) != ' ') {
        return false;
      }
    }
    cursor.skip(container.indentation);
    Lead marker =
        container.isItem() ? new Lead(container.directive, 0) : Lead.at(cursor, Dialect.STANDARD);
    boolean matches = marker.directive() == container.directive;
    cursor.skip(matches ? marker.length() : -container.indentation);
    return matches;
  }
}
