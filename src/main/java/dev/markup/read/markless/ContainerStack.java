package dev.markup.read.markless;

import static dev.markup.read.markless.MarklessParser.BULLET;
import static dev.markup.read.markless.MarklessParser.DEDENT;
import static dev.markup.read.markless.MarklessParser.INDENT;
import static dev.markup.read.markless.MarklessParser.ORDINAL;

import dev.markup.read.TokenQueue;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The open quotes, alignments and list items. Emits their INDENT and DEDENT tokens. */
final class ContainerStack {
  private final TokenQueue tokens;
  private final FileContext context;
  private final List<Container> open = new ArrayList<>();

  /** The kind of list that is still open after its item has been closed. */
  private @Nullable Directive listBetweenItems;

  ContainerStack(TokenQueue tokens, FileContext context) {
    this.tokens = tokens;
    this.context = context;
  }

  int count() {
    return open.size();
  }

  /** Returns the nesting depth, counting that of the including files. */
  int depth() {
    return context.outerDepth + open.size();
  }

  boolean isAtTopLevel() {
    return open.isEmpty() && listBetweenItems == null;
  }

  /** Skips the container prefixes of a line, and returns how many containers it continues. */
  int skipPrefixes(Cursor cursor, boolean isInCode) {
    int matched = 0;
    while (matched < open.size()
        && open.get(matched).skipPrefix(cursor, inside(matched), isInCode)) {
      matched++;
    }
    return matched;
  }

  /**
   * Returns whether the rest of a line would be a blank line inside all containers from {@code
   * level} on, had an editor not stripped its trailing spaces.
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

  /** Returns 0 if no item is open at that level. */
  int indentationOfItem(int level) {
    return level < open.size() && open.get(level).isItem() ? open.get(level).indentation() : 0;
  }

  /** Closes the containers from a level on. A list there stays open if its next item follows. */
  void closeFrom(int level, Directive next) {
    while (open.size() > level) {
      Container closed = open.remove(open.size() - 1);
      tokens.addEnd(DEDENT);
      context.followsBlock = true;
      if (closed.isItem() && open.size() == level && closed.directive() == next) {
        listBetweenItems = next;
      } else if (closed.isItem()) {
        tokens.addEnd(DEDENT);
      }
    }
  }

  /**
   * Opens a container at its marker, unless that would exceed the nesting limit.
   *
   * @param column the marker's column in later lines, if they repeat it
   */
  boolean open(LineKind lineKind, int markerType, int column, Cursor cursor) {
    if (!context.allowsDepth(depth() + 1)) {
      context.diagnostics.tooDeep(cursor.look(lineKind.markerLength()));
      return false;
    }
    boolean isItem = markerType == ORDINAL || markerType == BULLET;
    if (isItem && listBetweenItems == null) {
      tokens.add(INDENT, cursor.look(0));
    }
    open.add(Container.at(cursor, lineKind, column));
    tokens.add(markerType, cursor.take(lineKind.markerLength()));
    tokens.addEnd(INDENT);
    listBetweenItems = null;
    context.followsBlock = false;
    return true;
  }

  private @Nullable Container inside(int level) {
    return level + 1 < open.size() ? open.get(level + 1) : null;
  }
}
